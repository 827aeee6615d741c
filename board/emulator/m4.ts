import type { M4Board } from "./boards";
import { run } from "./cortex-m4/run";
import type { Soc } from "./cortex-m4/soc";
import type { Machine, World } from "./machine";
import { StallCheck } from "./stall";

/** An STM32 or nRF52 board, with its console on a UART. */
export class M4Machine implements Machine {
  private readonly soc: Soc;
  private readonly input: number[] = [];
  private readonly stallCheck = new StallCheck();
  private readonly stopListening: () => void;

  /** `flash` is written through, so it outlives the machine. */
  constructor(private readonly board: M4Board, flash: Uint8Array, private readonly world: World, clockError = 0) {
    const { wires, inputs, onOutput } = world;
    const { pinNames, heldHigh } = board;
    this.soc = board.create(flash, {
      input: this.input,
      output: byte => onOutput(String.fromCharCode(byte)),
      drive: (pin, drive) => wires.drive(pinNames[pin] ?? `P${pin}`, drive),
      isHigh: pin => wires.heldAt(pinNames[pin]) ?? (heldHigh.includes(pin) || wires.isHigh(pinNames[pin])),
      analog: pin => inputs.analog(pinNames[pin]),
      temperature: () => inputs.temperature(),
    }, clockError);
    this.stopListening = wires.listen((name, high) =>
      pinNames.includes(name) && this.soc.edge(pinNames.indexOf(name), high));
  }

  get micros(): number {
    const { cycles, hz } = this.soc.core.time;
    return (cycles * 1e6) / hz;
  }

  get isReady(): boolean {
    return this.soc.isListening;
  }

  get wantsReset(): boolean {
    return this.soc.core.system.wantsReset;
  }

  type(text: string): void {
    for (const byte of Buffer.from(text, "latin1")) this.input.push(byte);
  }

  run(micros: number): void {
    run(this.soc.core, (micros * this.soc.core.time.hz) / 1e6);
    this.world.wires.sync();
    this.stallCheck.look(this.soc);
  }

  get microsAwake(): number {
    const { cycles, slept, hz } = this.soc.core.time;
    return ((cycles - slept) * 1e6) / hz;
  }

  takeStackUse(): number {
    return this.soc.core.takeStackUse();
  }

  dutyOf(pin: string): number | undefined {
    const index = this.board.pinNames.indexOf(pin);
    return index < 0 ? undefined : this.soc.dutyOf(index);
  }

  powerOff(): void {
    this.stopListening();
  }
}
