// The rest of Espruino's globals: time, printing, native calls and the microcontroller's watchdog.
import vm from "node:vm";
import type { Family } from "../config/hardware";
import type { Clock } from "./clock";
import { show } from "./console";
import { dataFunctions, FlatString } from "./data";
import { runThumb } from "./native";
import type { Gpio } from "./pins";
import { gpioRegisters } from "./registers";

/** About what the real interpreter spends to make a call, in cycles. */
const CALL_CYCLES = 7000;

const ENVIRONMENTS: Record<Family, object> = {
  stm32: { BOARD: "PICO_R1_3" },
  nrf52: { BOARD: "MDBT42Q", SOFTDEVICE: 132 },
  rp2040: { BOARD: "RP2040_PICO" },
  esp: { BOARD: "ESP32" },
};

/** The microcontroller's own watchdog. Only a reset disarms it. */
export class McuWatchdog {
  /** When it bites, in microseconds. */
  due = Infinity;
  private period = Infinity;

  constructor(private readonly clock: Clock) {}

  /** In automatic mode the idle loop kicks, and here that never stops running. */
  enable(seconds: number, automatic = true): void {
    this.period = automatic ? Infinity : seconds * 1e6;
    this.kick();
  }

  kick(): void {
    this.due = this.clock.micros + this.period;
  }
}

export interface System {
  context: vm.Context;
  family: Family;
  clock: Clock;
  gpios: Gpio[];
  watchdog: McuWatchdog;
  /** The listeners of `E.on("init")`. */
  onInit: (() => void)[];
  /** Lets the chips catch up with the clock. */
  sync(): void;
  emit(text: string): void;
}

export function systemGlobals(system: System): Record<string, unknown> {
  const { context, family, clock, watchdog } = system;
  const registers = gpioRegisters(family, system.gpios);
  let heap = 0x20004000;

  function nativeCall(entry: number, _signature: string, code: unknown): (...values: unknown[]) => number {
    if (family === "esp") throw new Error("Illegal instruction: this processor does not run Thumb code");
    if (!(code instanceof FlatString)) throw new Error("The virtual board runs native code only from E.toFlatString()");
    const memory = new DataView(code.buffer);
    return (...values) => {
      clock.spend(CALL_CYCLES);
      return runThumb({ memory, base: heap, registers, clock }, entry, [0, 1, 2, 3].map(index => Number(values[index]) | 0));
    };
  }

  function getTime(): number {
    clock.spend(CALL_CYCLES);
    system.sync();
    return clock.getTime();
  }

  function print(...values: unknown[]): void {
    system.emit(`${values.map(value => (typeof value === "string" ? value : show(value))).join(" ")}\r\n`);
  }

  const RealDate = vm.runInContext("Date", context) as DateConstructor;
  return {
    E: {
      ...dataFunctions(context),
      nativeCall,
      // Flat strings move, and stay aligned to no more than a word.
      defrag: () => void (heap += 0x404),
      enableWatchdog: watchdog.enable.bind(watchdog),
      kickWatchdog: watchdog.kick.bind(watchdog),
      getTemperature: () => 21.5,
      on: (event: string, listener: () => void) => void (event === "init" && system.onInit.push(listener)),
    },
    Date: new Proxy(RealDate, {
      construct: (_, values: [number]) => new RealDate(...(values.length ? values : ([getTime() * 1000] as [number]))),
      get: (target, key) => (key === "now" ? () => getTime() * 1000 : (Reflect.get(target, key) as unknown)),
    }),
    process: { env: { ...ENVIRONMENTS[family], VERSION: "virtual" } },
    console: { log: print, warn: print, error: print },
    print,
    atob,
    btoa,
    getTime,
    setTime: clock.setTime.bind(clock),
  };
}
