// Built-ins that are used often. A name of the module's own is found sooner, and the build shortens it.

export const Bytes = Uint8Array;
export type Bytes = Uint8Array;
export const Words = Uint16Array;
export type Words = Uint16Array;
export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;
export const bytesOf = E.toArrayBuffer;

type Table = ArrayLike<number> | ((value: number, index: number) => number);
type Target = Bytes | Words | Float64Array;

/**
 * Fills `to` with each element of `from` looked up in `table`, until either array ends.
 * With no table and `bits` of -1, spreads 16-bit elements to one bit each, low bit first.
 * It runs natively where the build has E.mapInPlace: a turn of a JavaScript loop costs 30 times more.
 */
export const translate: (from: ArrayLike<number> | ArrayBuffer, to: Target, table?: Table, bits?: -1) => void =
  E.mapInPlace ||
  ((source: ArrayLike<number> | ArrayBuffer, to: Target, table?: Table) => {
    // Espruino lets an ArrayBuffer be indexed as bytes.
    const from = source as ArrayLike<number>;
    for (let i = Math.min(to.length, from.length * (table ? 1 : 16)); i--; ) {
      to[i] = table ? (typeof table == "function" ? table(from[i], i) : table[from[i]]) : (from[i >> 4] >> (i & 15)) & 1;
    }
  });
