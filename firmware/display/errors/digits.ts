// Which digits a panel has, for messages and for `rows`.
import { checkWhole } from "../../checks/check";
import { fail } from "../../checks/fail";
import { bitOf } from "../../natives";
import { cellAt, type Glass, type Strip } from "../glass";

/** Throws unless `index` is one of `count` digits or rows. */
export function checkIndex(index: unknown, name: string, count: number): number {
  if (!count) fail("this panel has no digits, only icons");
  return checkWhole(index, name, 0, count - 1);
}

/** The digits of a strip that are in `mask`, for a message. @inline */
export function listDigits(glass: Glass, strip: Strip, mask: number): string {
  return digitsIn(glass, strip, mask).join(", ") || "none";
}

/** The panel's indices of those digits of a strip that are in `mask`. */
export function digitsIn(glass: Glass, strip: Strip, mask: number): number[] {
  const digits: number[] = [];
  for (let place = 0; place < strip.size; place++) {
    if (bitOf(mask, place)) digits.push(glass.cellOf.indexOf(cellAt(strip, place)));
  }
  return digits;
}
