import { comAt, segAt } from "../../bus/bus";
import { choose } from "../../checks/check";
import { fail } from "../../checks/fail";
import { beforeChange, Rows } from "../../chip/core";
import { sendChanges } from "../../chip/state";
import { bitOf } from "../../natives";
import { colonBits } from "../draw";
import { Mark, type Glass, type Strip } from "../glass";
import { listDigits } from "../seldom/check-digits";
import { setBit } from "./bits";
import { checkedCell, placeOf, rowOf } from "./spot";

export function point(glass: Glass, digit: number, lit: unknown): void {
  const cell = checkedCell(glass, digit);
  const strip = rowOf(glass, cell);
  if (!bitOf(strip.pointMask, placeOf(strip, cell))) refuseMark(glass, strip, digit, "point", strip.pointMask);
  setMark(glass, cell, Mark.Point, lit);
}

/** Where a digit has no colon, its point stands in. */
export function colon(glass: Glass, digit: number, lit: unknown): void {
  const cell = checkedCell(glass, digit);
  const strip = rowOf(glass, cell);
  const place = placeOf(strip, cell);
  const able = strip.pointMask | strip.colonMask;
  if (!bitOf(able, place)) refuseMark(glass, strip, digit, "colon or point", able);
  setMark(glass, cell, colonBits(strip, place), lit);
}

/** Sets the bits of RAM that are wired to the `marks` of a cell. */
function setMark(glass: Glass, cell: number, marks: number, lit: unknown): void {
  const core = glass.core;
  if (typeof lit != "boolean") choose(lit, "lit", [true, false, 1, 0]);
  beforeChange(core, "digits", Rows.None);
  for (const bit of [Mark.PointBit, Mark.ColonBit]) {
    let index = bitOf(marks, bit) ? glass.wiring.indexOf(16 * cell + bit) : -1;
    while (index >= 0) {
      setBit(core.dataBus.wanted, segAt(index), comAt(index), lit);
      index = glass.wiring.indexOf(16 * cell + bit, index + 1);
    }
  }
  sendChanges(core);
}

function refuseMark(glass: Glass, strip: Strip, digit: number, mark: string, able: number): never {
  fail(`digit ${digit} has no ${mark}. In its row these have one: ${listDigits(glass, strip, able)}`);
}
