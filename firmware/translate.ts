type Table = ArrayLike<number> | ((value: number, index: number) => number);
type Target = Uint8Array | Uint16Array | Float64Array;

/**
 * Fills `to` with each element of `from` looked up in `table`, until either array ends.
 * With no table and `bits` of -1, spreads 16-bit elements to one bit each, low bit first.
 * It runs natively where the build has E.mapInPlace: a turn of a JavaScript loop costs 30 times more.
 */
export const translate: (from: ArrayLike<number>, to: Target, table?: Table, bits?: -1) => void =
  E.mapInPlace ||
  ((from: ArrayLike<number>, to: Target, table?: Table) => {
    for (let i = Math.min(to.length, from.length * (table ? 1 : 16)); i--; ) {
      to[i] = table ? (typeof table == "function" ? table(from[i], i) : table[from[i]]) : (from[i >> 4] >> (i & 15)) & 1;
    }
  });
