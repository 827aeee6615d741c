// Where a digit is: its cell, its row, and its place in that row.
import type { Glass, Strip } from "../glass";
import { checkIndex } from "../errors/digits";

/** @inline */
export function checkedCell(glass: Glass, digit: number): number {
  const cell = glass.cellOf[digit];
  if (!cell || digit >>> 0 !== digit) checkIndex(digit, "digit", glass.cellOf.length);
  return cell;
}

/** @inline */
export function rowOf(glass: Glass, cell: number): Strip {
  let strip!: Strip;
  for (const row of glass.strips) if (row.first <= cell) strip = row;
  return strip;
}

/** @inline */
export function placeOf(strip: Strip, cell: number): number {
  return cell - strip.first - strip.signs;
}
