// Built-ins that are used often. A name of the module's own is found sooner, and the build shortens it.

export const Bytes = Uint8Array;
export type Bytes = Uint8Array;
export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;
export const bytesOf = E.toArrayBuffer as (text: string | FlatString) => ArrayBuffer & { length: number };
export const round = Math.round;
export const now = getTime;

type Source = ArrayLike<number> | ArrayBuffer;
type Numbers = Bytes | Uint16Array | Float32Array | Float64Array;

/**
 * Fills `to` with each element of `from`, looked up in `table` if there is one, until either array ends.
 * With `bits` of -1, `from` holds 16-bit words, and each of their bits counts as an element, low bit first.
 * It runs natively where the build has E.mapInPlace: a turn of a JavaScript loop costs 30 times more.
 */
export const translate: (from: Source, to: Numbers, table?: ArrayLike<number>, bits?: -1) => void =
  E.mapInPlace ||
  ((source: Source, to: Numbers, table?: ArrayLike<number>, bits?: -1) => {
    // Espruino lets an ArrayBuffer be indexed as bytes.
    const from = source as ArrayLike<number>;
    for (let i = 0; i < Math.min(to.length, from.length * (bits ? 16 : 1)); i++) {
      const value = bits ? bitOf(from[i >> 4], i & 15) : from[i];
      to[i] = table ? table[value] : value;
    }
  });

/** @inline */
export function bitOf(bits: number, index: number): number {
  return (bits >> index) & 1;
}

/** True for a whole number from 0 to `max`. @inline */
export function isWhole(value: unknown, max: number): value is number {
  return (value as number) >>> 0 === value && value <= max;
}
