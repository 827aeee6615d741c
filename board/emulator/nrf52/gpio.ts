import type { Drive } from "../../sim/wires";
import { bit, wordOf } from "../cortex-m4/bits";
import type { Surroundings } from "../cortex-m4/soc";
import { baseOf, EVENTS, type EventRegisters } from "./events";

export const GPIO = 0x50000000;
const [OUT, OUTSET, OUTCLR, IN, DIR, DIRSET, DIRCLR, PIN_CNF] = [0x504, 0x508, 0x50c, 0x510, 0x514, 0x518, 0x51c, 0x700];
const CONFIG = { output: 1, inputOff: 2, openDrain: 0x600 };
const PULLS: Drive[] = ["float", "pull-down", "float", "pull-up"];
const GPIOTE = { events: baseOf(6) + EVENTS, portEvent: baseOf(6) + 0x17c, channels: baseOf(6) + 0x510 };

/** The port, and the events that GPIOTE makes of its pins. */
export class Gpio {
  private levels = 0;
  private readonly configs = new Array<number>(32).fill(CONFIG.inputOff);
  private readonly drives = new Array<Drive>(32).fill("float");
  private isSensed = false;

  constructor(private readonly registers: EventRegisters, private readonly outside: Surroundings) {}

  read(offset: number): number {
    if (offset === IN) return wordOf(pin => !(this.configs[pin] & CONFIG.inputOff) && this.outside.isHigh(pin));
    if (offset === DIR) return wordOf(pin => this.configs[pin] & CONFIG.output);
    if (offset >= PIN_CNF) return this.configs[(offset - PIN_CNF) >> 2] ?? 0;
    return offset === OUT ? this.levels : 0;
  }

  write(offset: number, value: number): void {
    const { configs } = this;
    if (offset === OUT) this.levels = value;
    else if (offset === OUTSET) this.levels |= value;
    else if (offset === OUTCLR) this.levels &= ~value;
    else if (offset === DIRSET) configs.forEach((config, pin) => (configs[pin] = config | bit(value, pin)));
    else if (offset === DIRCLR) configs.forEach((config, pin) => (configs[pin] = config & ~bit(value, pin)));
    else if (offset >= PIN_CNF && offset < PIN_CNF + 4 * configs.length) configs[(offset - PIN_CNF) >> 2] = value;
    for (let pin = 0; pin < configs.length; pin++) {
      const config = configs[pin];
      let drive = PULLS[(config >> 2) & 3];
      if (config & CONFIG.output && !bit(this.levels, pin)) drive = "low";
      else if (config & CONFIG.output && (config & CONFIG.openDrain) !== CONFIG.openDrain) drive = "high";
      if (drive === this.drives[pin]) continue;
      this.drives[pin] = drive;
      this.outside.drive(pin, drive);
    }
    if (offset >= PIN_CNF) this.sense();
  }

  edge(pin: number, high: boolean): void {
    for (let channel = 0; channel < 8; channel++) {
      const config = this.registers.get(GPIOTE.channels + 4 * channel);
      const isWatching = (config & 3) === 1 && ((config >> 8) & 31) === pin;
      if (isWatching && (config >> 16) & (high ? 1 : 2)) this.registers.fire(GPIOTE.events + 4 * channel);
    }
    this.sense();
  }

  /** A pin may be set to sense a high level (2) or a low one (3). */
  private sense(): void {
    const wasSensed = this.isSensed;
    this.isSensed = this.configs.some((config, pin) => config & 0x30000 && ((config >> 16) & 3) === (this.outside.isHigh(pin) ? 2 : 3));
    if (this.isSensed && !wasSensed) this.registers.fire(GPIOTE.portEvent);
  }
}
