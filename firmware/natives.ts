// Built-ins that are used often. A name of the module's own is found sooner, and the build shortens it.

export const Bytes = Uint8Array;
export type Bytes = Uint8Array;
export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;
export const bytesOf = E.toArrayBuffer;
export const round = Math.round;

type Numbers = Bytes | Int16Array | Float64Array;

/**
 * Fills `to` with each element of `from` looked up in `table`, until either array ends.
 * With no table and `bits` of -1, spreads bytes to one bit each, low bit first.
 * It runs natively where the build has E.mapInPlace: a turn of a JavaScript loop costs 30 times more.
 */
export const translate: (from: ArrayLike<number> | ArrayBuffer, to: Numbers, table?: ArrayLike<number>, bits?: -1) => void =
  E.mapInPlace ||
  ((source: ArrayLike<number> | ArrayBuffer, to: Numbers, table?: ArrayLike<number>) => {
    // Espruino lets an ArrayBuffer be indexed as bytes.
    const from = source as ArrayLike<number>;
    const count = Math.min(to.length, from.length * (table ? 1 : 8));
    for (let i = 0; i < count; i++) to[i] = table ? table[from[i]] : bitOf(from[i >> 3], i & 7);
  });

/** @inline */
export function bitOf(bits: number, index: number): number {
  return (bits >> index) & 1;
}

/** True for a whole number from 0 to `max`. @inline */
export function isWhole(value: unknown, max: number): value is number {
  return (value as number) >>> 0 === value && value <= max;
}
