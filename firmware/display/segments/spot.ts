import type { Glass, Strip } from "../glass";
import { checkIndex } from "../refusals/digits";

/** Where a digit is: its cell, its row, and its place in that row. */
export interface Spot {
  cell: number;
  strip: Strip;
  place: number;
}

export function spotOf(glass: Glass, digit: number): Spot {
  const cell = glass.cellOf[digit];
  if (!cell || digit >>> 0 !== digit) checkIndex(digit, "digit", glass.cellOf.length);
  let strip!: Strip;
  for (const row of glass.strips) if (row.first <= cell) strip = row;
  return { cell, strip, place: cell - strip.first - strip.signs };
}
