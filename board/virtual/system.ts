// The rest of Espruino's globals: time, printing and native calls.
import type vm from "node:vm";
import { BOARD_TYPES, type BoardName } from "../espruino/boards";
import type { Inputs } from "../sim/inputs";
import type { Clock } from "./clock";
import { show } from "./console";
import { dataFunctions, FlatString } from "../espruino/data";
import { boardDates } from "./dates";
import type * as Native from "./native";
import type { Gpio } from "./gpio";
import { clockRegisters, gpioRegisters } from "./registers";
import type { McuWatchdog } from "./watchdog";

/** About what the real interpreter spends to make a call, in cycles. */
const CALL_CYCLES = 7000;

export interface System {
  context: vm.Context;
  board: BoardName;
  clock: Clock;
  gpios: Gpio[];
  inputs: Inputs;
  watchdog: McuWatchdog;
  /** The names of the built-in modules. */
  modules: string[];
  /** Lets the chips catch up with the clock. */
  sync(): void;
  /** Comes before native code runs. */
  beforeDriving(): void;
  emit(text: string): void;
}

export function systemGlobals(system: System): Record<string, unknown> {
  const { context, board, clock, watchdog } = system;
  const { family } = BOARD_TYPES[board];
  const registers = new Map([...gpioRegisters(family, system.gpios), ...clockRegisters(family, clock)]);
  /** Where flat strings are. Native code sees only its own, so they can all have one address. */
  let heap = 0x20004000;

  function nativeCall(entry: number, _signature: string, code: unknown): (...values: unknown[]) => number {
    if (family === "esp") throw new Error("Illegal instruction: this processor does not run Thumb code");
    const flat = typeof code === "string" ? new FlatString(Uint8Array.from(Buffer.from(code, "latin1")).buffer) : code;
    if (!(flat instanceof FlatString)) throw new Error("The virtual board runs native code only from a string");
    const { runThumb } = (require("./native") as typeof Native);
    const memory = new DataView(flat.buffer);
    return (...values) => {
      system.beforeDriving();
      clock.spend(CALL_CYCLES);
      return runThumb(
        { memory, base: heap, registers, clock }, entry, [0, 1, 2, 3].map(index => Number(values[index]) | 0),
      );
    };
  }

  function peek32(address: number, count?: number): number | number[] {
    clock.spend(CALL_CYCLES);
    const words = Array.from({ length: count ?? 1 }, (_, index) =>
      registers.get((address >>> 0) + 4 * index)?.read?.());
    if (words.includes(undefined)) {
      throw new Error(`Hard fault: the virtual board has no register at 0x${(address >>> 0).toString(16)}`);
    }
    return count === undefined ? (words[0] as number) : (words as number[]);
  }

  function getTime(): number {
    clock.spend(CALL_CYCLES);
    system.sync();
    return clock.getTime();
  }

  function print(...values: unknown[]): void {
    system.emit(`${values.map(value => (typeof value === "string" ? value : show(value))).join(" ")}\r\n`);
  }

  const { Date, setTimeZone } = boardDates(context, () => getTime() * 1000);
  const env = { BOARD: BOARD_TYPES[board].id, VERSION: "2v19", MODULES: system.modules.join() };
  return {
    E: {
      ...dataFunctions(context),
      nativeCall,
      getAddressOf: (value: unknown) => (value instanceof FlatString ? heap : 0),
      // From 2v27 to 2v29 a flat string moves by whole variables, of 13 bytes on an MDBT42Q, so to any address.
      defrag: () => void (heap += 13),
      enableWatchdog: watchdog.enable.bind(watchdog),
      kickWatchdog: watchdog.kick.bind(watchdog),
      getTemperature: () => system.inputs.temperature(),
      setTimeZone,
      getAnalogVRef: () => 3.3,
    },
    Date,
    process: {
      env: { ...env, ...(family === "nrf52" && { APP_RAM_BASE: 0x20002c40 }) },
      version: "2v19",
      // What is in use cannot be counted here, so it is left out.
      memory: () => ({ total: BOARD_TYPES[board].variables }),
    },
    console: { log: print },
    print,
    atob,
    btoa,
    peek32,
    getTime,
    setTime: clock.setTime.bind(clock),
  };
}
