import type * as Api from "HT1621";
import { refuse } from "../../checks/fail";
import { isArray } from "../../natives";
import { time } from "../clock/time";
import { attach, type Glass } from "../glass";
import { blinkField } from "../motion/blink";
import { describeStrip } from "./strip";
import { print } from "../print";
import { checkIndex } from "../seldom/check-digits";
import { rowOf } from "../segments/spot";

export function field(glass: Glass, digits: readonly number[]): Api.Field {
  if (!isArray(digits) || !digits.length) refuse("digits", "an array of digit indices");
  const cells = digits.map(digit => {
    checkIndex(digit, "digit", glass.cellOf.length);
    return glass.cellOf[digit];
  });
  const row = rowOf(glass, cells[0]);
  const isApart = (cell: number, place: number) => cell != cells[0] + place || cell >= row.first + row.count;
  if (cells.some(isApart)) refuse("digits", "neighbours in a row, left to right");
  const strip = describeStrip(glass, row, cells[0], digits.length);
  attach(strip, glass);
  // The same glass, with the field as its only row.
  const view = Object.create(glass) as Glass;
  view.strips = [strip];
  return {
    print: print.bind(null, view),
    time: time.bind(null, view),
    clear: print.bind(null, view, "", 0),
    blink: blinkField.bind(null, view),
  };
}
