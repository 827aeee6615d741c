// What @types/espruino 1.95 lacks, or declares too narrowly.

interface PinInfo {
  port: string;
  num: number;
  negated?: boolean;
  /** Bit-band addresses, on STM32 only. */
  in_addr?: number;
  out_addr?: number;
}

interface Pin {
  getInfo?(): PinInfo | undefined;
}
declare const Pin: new (value: unknown) => Pin;

/** A string in one block of memory, which native code and typed arrays can share. */
interface FlatString {
  readonly flatString: unique symbol;
}

/** What Espruino's functions flatten into a run of values. */
type Values = number | string | ArrayLike<number> | { data: Values; count: number } | readonly Values[];

declare namespace E {
  function enableWatchdog(seconds: number, automatic?: boolean): void;
  function getAddressOf(value: unknown, flat: boolean): number;
  function variance(values: ArrayLike<number>, mean: number): number;
  function defrag(): void;
  function on(event: "init" | "kill", listener: () => void): void;
  function toFlatString(...data: Values[]): FlatString | undefined;
  function toString(...data: Values[]): string;
  function mapInPlace(from: unknown, to: unknown, map?: unknown, bits?: number): void;
}

interface String {
  padStart(length: number, fill?: string): string;
  padEnd(length: number, fill?: string): string;
}

interface Array<T> {
  includes(value: T): boolean;
}

interface Uint8Array {
  includes(value: number): boolean;
}

interface ObjectConstructor {
  values<T>(object: Record<string, T>): T[];
  entries<T>(object: Record<string, T>): [string, T][];
}

declare function setTimeout(fn: () => void, ms: number): number;
declare function setInterval(fn: () => void, ms: number): number;
declare function setWatch(
  fn: (event: { state: boolean; time: number; lastTime: number }) => void,
  pin: Pin,
  options?: { repeat?: boolean; edge?: "rising" | "falling" | "both"; debounce?: number },
): number;
declare function digitalWrite(pins: readonly Pin[], value: number): void;
/** That overload alone, for `bind`. */
type PinWriter = (pins: readonly Pin[], value: number) => void;
declare function analogWrite(pin: Pin, value: number): void;
declare function pinMode(pin: Pin, mode: string): void;
declare function shiftOut(pins: Pin | readonly Pin[], options: { clk?: Pin; repeat?: number }, data: Values): void;
declare function print(...values: unknown[]): void;

declare function require(name: "HT1621"): typeof import("HT1621");
declare function require(name: "HT1621-profile"): typeof import("HT1621-profile");
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the board's own modules have no types
declare function require(name: string): any;

declare const console: { log(...values: unknown[]): void };
declare const process: {
  env: { BOARD: string; VERSION: string; SOFTDEVICE?: number };
  memory(): { free: number; usage: number; total: number };
};

declare const A0: Pin, A1: Pin, A2: Pin, A3: Pin, A4: Pin, A5: Pin, A6: Pin, A7: Pin;
declare const A8: Pin, A9: Pin, A10: Pin, A11: Pin, A12: Pin, A13: Pin, A14: Pin, A15: Pin;
declare const B0: Pin, B1: Pin, B2: Pin, B3: Pin, B4: Pin, B5: Pin, B6: Pin, B7: Pin;
declare const B8: Pin, B9: Pin, B10: Pin, B11: Pin, B12: Pin, B13: Pin, B14: Pin, B15: Pin;
declare const C0: Pin, C1: Pin, C2: Pin, C3: Pin, C4: Pin, C5: Pin, C6: Pin, C7: Pin;
declare const C8: Pin, C9: Pin, C10: Pin, C11: Pin, C12: Pin, C13: Pin, C14: Pin, C15: Pin;
declare const D40: Pin, D41: Pin, D42: Pin, D43: Pin, D44: Pin, D45: Pin, D46: Pin, D47: Pin;
declare const LED: Pin, LED1: Pin, LED2: Pin, LED3: Pin, BTN: Pin, BTN1: Pin, BTN2: Pin, BTN3: Pin, BTN4: Pin;
