import { comAt, segAt } from "../../bus/bus";
import { choose } from "../../checks/check";
import { fail } from "../../checks/fail";
import { beforeChange, Rows } from "../../chip/core";
import { sendChanges } from "../../chip/state";
import { bitOf, type Bytes } from "../../natives";
import { colonBits } from "../draw";
import { Mark, type Glass } from "../glass";
import { listDigits } from "../seldom/check-digits";
import { setBit } from "./bits";
import { checkedCell, placeOf, rowOf } from "./spot";

export function point(glass: Glass, digit: number, lit: unknown): void {
  setMark(glass, digit, lit, false);
}

/** Where a digit has no colon, its point stands in. */
export function colon(glass: Glass, digit: number, lit: unknown): void {
  setMark(glass, digit, lit, true);
}

function setMark(glass: Glass, digit: number, lit: unknown, isColon: boolean): void {
  const core = glass.core;
  const cell = checkedCell(glass, digit);
  const strip = rowOf(glass, cell);
  const place = placeOf(strip, cell);
  const able = isColon ? strip.pointMask | strip.colonMask : strip.pointMask;
  if (!bitOf(able, place)) {
    const mark = isColon ? "colon or point" : "point";
    fail(`digit ${digit} has no ${mark}. In its row these have one: ${listDigits(glass, strip, able)}`);
  }
  if (typeof lit != "boolean") choose(lit, "lit", [true, false, 1, 0]);
  beforeChange(core, "digits", Rows.None);
  let marks: number = isColon ? colonBits(strip, place) : Mark.Point;
  // A point that is lit without the colon's other dot is a number's, and stays.
  const ram = core.dataBus.wanted;
  const otherDot = marks == (Mark.Colon | Mark.Point) && !lit ? glass.wiring.indexOf(16 * cell + Mark.ColonBit) : -1;
  if (otherDot >= 0 && !bitOf(ram[segAt(otherDot)], comAt(otherDot))) marks = Mark.Colon;
  setWired(glass, ram, cell, marks, lit);
  sendChanges(core);
}

/** Sets the bits of RAM that are wired to the `marks` of a cell. @inline */
function setWired(glass: Glass, ram: Bytes, cell: number, marks: number, lit: unknown): void {
  for (const bit of [Mark.PointBit, Mark.ColonBit]) {
    let index = bitOf(marks, bit) ? glass.wiring.indexOf(16 * cell + bit) : -1;
    while (index >= 0) {
      setBit(ram, segAt(index), comAt(index), lit);
      index = glass.wiring.indexOf(16 * cell + bit, index + 1);
    }
  }
}
