// Espruino's built-ins for arrays and strings.
import { types } from "node:util";
import vm from "node:vm";
import { crc32 } from "node:zlib";

/** A string whose bytes typed arrays and native code can share. */
export class FlatString {
  constructor(readonly buffer: ArrayBuffer) {}
}

/** Text that Latin-1 cannot hold reaches a board as UTF-8. */
const isUTF8 = (text: string) => /[\u0100-\uffff]/.test(text);

function bytesOfText(text: string): Buffer {
  return Buffer.from(text, isUTF8(text) ? "utf8" : "latin1");
}

type Table = ArrayLike<number> | ((value: number, index: number) => number);

/** The numbers that Espruino makes of nested arrays, strings and `{ data, count }`. */
export function flatten(data: unknown): number[] {
  if (typeof data === "string") return [...bytesOfText(data)];
  if (data instanceof FlatString) return flatten(data.buffer);
  if (types.isArrayBuffer(data)) return [...new Uint8Array(data)];
  if (types.isTypedArray(data)) return [...(data as Uint8Array)];
  if (Array.isArray(data)) return [...(data as unknown[])].flatMap(flatten);
  if (typeof data === "object" && data !== null && "count" in data && "data" in data) {
    return new Array<unknown>(Number(data.count)).fill(data.data).flatMap(flatten);
  }
  return [Number(data)];
}

function mapInPlace(source: ArrayLike<number> | ArrayBuffer, to: Uint8Array, table?: Table, bits?: number): void {
  const from = (types.isArrayBuffer(source) ? new Uint8Array(source) : source) as Uint8Array;
  if (bits !== undefined && bits !== -1) throw new Error("The virtual board's E.mapInPlace takes no bit count but -1");
  const width = bits ? 8 * from.BYTES_PER_ELEMENT : 1;
  // As in Espruino, each element is ORed onto what is left of the last, so the sign of a negative one spreads.
  let pending = 0;
  for (let i = 0; i < Math.min(to.length, from.length * width); i++) {
    if (bits && i % width === 0) pending |= from[i / width];
    const value = bits ? pending & 1 : from[i];
    pending >>= 1;
    to[i] = typeof table === "function" ? table(value, i) : table ? table[value] : value;
  }
}

/** Members of `E`, which return arrays of the context's own realm. */
export function dataFunctions(context: vm.Context): Record<string, unknown> {
  const Bytes = vm.runInContext("Uint8Array", context) as Uint8ArrayConstructor;
  const numbers = (values: ArrayLike<unknown>) => Array.from(values, Number);
  return {
    mapInPlace,
    toUint8Array: (...data: unknown[]) => new Bytes(flatten(data)),
    toString: (...data: unknown[]) => Buffer.from(flatten(data)).toString("latin1"),
    toFlatString: (...data: unknown[]) => new FlatString(new Bytes(flatten(data)).buffer),
    isUTF8,
    toArrayBuffer(text: string | FlatString) {
      if (text instanceof FlatString) return text.buffer;
      // Espruino lets an ArrayBuffer be indexed.
      const bytes = new Bytes(flatten(text));
      return Object.assign(bytes.buffer, bytes, { length: bytes.length });
    },
    sum: (values: ArrayLike<unknown>) => numbers(values).reduce((sum, value) => sum + value, 0),
    variance: (values: ArrayLike<unknown>, mean: number) => numbers(values).reduce((sum, value) => sum + (value - mean) ** 2, 0),
    clip: (value: number, min: number, max: number) => Math.min(Math.max(value, min), max),
    CRC32: (data: unknown) => crc32(Buffer.from(flatten(data))),
  };
}
