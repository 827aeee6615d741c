import { positionAt } from "../../bus/bus";
import { choose } from "../../checks/check";
import { fail } from "../../checks/fail";
import { Rows } from "../../chip/core";
import { beforeChange, sendChanges } from "../../chip/state";
import { bitOf, type Bytes } from "../../natives";
import { colonBits } from "../draw";
import { Mark, type Glass } from "../glass";
import { listDigits } from "../errors/digits";
import { setBit } from "./icons";
import { checkedCell, placeOf, rowOf } from "./spot";

export function point(glass: Glass, digit: number, lit: unknown): void {
  setMark(glass, digit, lit, false);
}

/** Where a digit has no colon, its point stands in. */
export function colon(glass: Glass, digit: number, lit: unknown): void {
  setMark(glass, digit, lit, true);
}

/** @cached */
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
  const ram = core.bus.wanted;
  if (marks == (Mark.Colon | Mark.Point) && !lit) {
    const index = glass.segmentMap.indexOf(16 * cell + Mark.ColonBit);
    const otherDot = positionAt(index);
    if (index >= 0 && !bitOf(ram[otherDot >> 2], otherDot & 3)) marks = Mark.Colon;
  }
  setWired(glass, ram, cell, marks, lit);
  sendChanges(core);
}

/** Sets the bits of RAM that are wired to the `marks` of a cell. @inline */
function setWired(glass: Glass, ram: Bytes, cell: number, marks: number, lit: unknown): void {
  for (const bit of [Mark.PointBit, Mark.ColonBit]) {
    let index = bitOf(marks, bit) ? glass.segmentMap.indexOf(16 * cell + bit) : -1;
    while (index >= 0) {
      setBit(ram, positionAt(index), lit);
      index = glass.segmentMap.indexOf(16 * cell + bit, index + 1);
    }
  }
}
