import { checkWhole } from "../../checks/check";
import { fail } from "../../checks/fail";
import type { Glass, Strip } from "../glass";
import { digitsIn } from "./digit-list";

/** Throws unless `index` is one of `count` digits or rows. */
export function checkIndex(index: unknown, name: string, count: number): number {
  if (!count) fail("this panel has no digits, only icons");
  return checkWhole(index, name, 0, count - 1);
}

/** The digits of a strip that are in `mask`, for a message. @inline */
export function listDigits(glass: Glass, strip: Strip, mask: number): string {
  return digitsIn(glass, strip, mask).join(", ") || "none";
}
