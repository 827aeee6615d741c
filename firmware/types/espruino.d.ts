// What @types/espruino 1.95 lacks of the API that all boards share, or declares too narrowly.
/* eslint-disable @typescript-eslint/no-explicit-any -- much of Espruino's API takes or gives whatever fits */

/** What Espruino's functions flatten into a run of values. */
type Values = number | string | ArrayLike<number> | ArrayBuffer | { data: Values; count: number } | readonly Values[];
/** Any value counts as high or low. */
type Level = number | boolean;
type Listener = (...values: any[]) => unknown;

/** A string in one block of memory, which native code and typed arrays can share. */
interface FlatString {
  readonly flatString: unique symbol;
}

// Every object inherits these. As methods, they would clash with an optional `on` or `clone` in a type of your own.
interface Object {
  on: any;
  addListener: any;
  prependListener: any;
  emit: any;
  removeAllListeners: any;
  clone: any;
}

interface Function {
  replaceWith(replacement: Listener): void;
}

declare namespace E {
  function on(event: string, listener: Listener): void;
  function enableWatchdog(seconds: number, automatic?: boolean): void;
  function getAddressOf(value: unknown, flat?: boolean): number;
  function getSizeOf(value: unknown, depth?: number): any;
  function defrag(): void;
  function toFlatString(...data: Values[]): FlatString | undefined;
  function toString(...data: Values[]): string;
  function toUint8Array(...data: Values[]): Uint8Array;
  function toJS(value: unknown): string;
  function asUTF8(text: string): string;
  function fromUTF8(text: string): string;
  function isUTF8(text: string): boolean;
  function decodeUTF8(text: string, lookup?: unknown, replace?: unknown): string;
  function mapInPlace(from: unknown, to: unknown, map?: unknown, bits?: number): void;
  function lookupNoCase(haystack: object, needle: string, returnKey?: boolean): any;
  function nativeCall(address: number, signature: string, data?: unknown): any;
  function FFT(real: ArrayLike<number>, imaginary?: ArrayLike<number>, inverse?: boolean): void;
  function HSBtoRGB(hue: number, saturation: number, brightness: number, format?: number | boolean): any;
  function CRC32(data: Values): number;
  function getTemperature(internal?: boolean): number;
  function getVDDH(): number;
  function getBattery(): number;
  function getPowerUsage(): any;
  function getClock(): any;
  function getConsole(): string | null;
  function setConsole(device: unknown, options?: { force?: boolean }): void;
  function setBootCode(code?: string, alwaysRun?: boolean): void;
  function setDST(...settings: number[]): void;
  function setComparator(pin?: Pin, level?: number): void;
  function getRTCPrescaler(calibrate?: boolean): number;
  function setRTCPrescaler(prescaler: number): void;
  function memoryMap(base: number, registers: Record<string, number>): any;
  function pipe(source: unknown, destination: unknown, options?: object): void;
  function stopEventPropagation(): void;
  function dumpFreeList(): void;
  function dumpFragmentation(): void;
  function dumpVariables(): void;
  function reboot(): void;
  function rebootToDFU(): void;
}

declare function setTimeout(fn: Listener | string, ms?: number, ...values: unknown[]): number;
declare function setInterval(fn: Listener | string, ms?: number, ...values: unknown[]): number;
declare function clearTimeout(...ids: unknown[]): void;
declare function clearInterval(...ids: unknown[]): void;
declare function clearWatch(...ids: unknown[]): void;
declare function load(file?: string): void;
declare function reset(clearFlash?: boolean): void;
declare function trace(root?: unknown): void;
declare function print(...values: unknown[]): void;
declare function peek8(address: number): number;
declare function peek16(address: number): number;
declare function peek32(address: number): number;
declare function peek32(address: number, count: number): Uint32Array;

declare function require(name: "HT1621"): typeof import("HT1621");
declare function require(name: "HT1621-profile"): typeof import("HT1621-profile");
declare function require(name: "Storage"): typeof import("Storage");
declare function require(name: string): any;

declare const console: Record<"log" | "debug" | "info" | "warn" | "error" | "trace", (...values: unknown[]) => void>;
declare const process: {
  version: string;
  env: { BOARD: string; VERSION: string; [name: string]: any };
  memory(collect?: boolean): { free: number; usage: number; total: number; [name: string]: any };
  on(event: "uncaughtException", listener: Listener): void;
};

declare module "Storage" {
  export interface StorageFile {
    read(length: number): string | undefined;
    readLine(): string | undefined;
    write(data: unknown): void;
    getLength(): number;
    erase(): void;
    pipe(destination: unknown, options?: object): void;
  }

  export function read(name: string, offset?: number, length?: number): string | undefined;
  export function readJSON(name: string, noExceptions?: Level): any;
  export function readArrayBuffer(name: string): ArrayBuffer | undefined;
  export function write(name: string, data: unknown, offset?: number, size?: number): boolean;
  export function writeJSON(name: string, data: unknown): boolean;
  export function open(name: string, mode: "r" | "w" | "a"): StorageFile;
  export function erase(name: string): void;
  export function eraseAll(): void;
  export function list(pattern?: RegExp | string, filter?: { sf?: boolean }): string[];
  export function hash(pattern?: RegExp): number;
  export function compact(showMessage?: boolean): void;
  export function optimise(): void;
  export function debug(): void;
  export function getFree(): number;
  export function getStats():
    Record<"totalBytes" | "freeBytes" | "fileBytes" | "fileCount" | "trashBytes" | "trashCount", number>;
}

/** Any other module, built in or from modules/, has no types. */
declare module "*";

/** On Espruino any object is one. Its listeners run once the running code has returned. */
interface Emitter {
  on(event: string, listener: Listener): void;
  emit(event: string, ...values: unknown[]): void;
}
