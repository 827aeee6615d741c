// @part field
import type * as Api from "HT1621";
import { fail } from "../check";
import { isArray } from "../natives";
import { blinkField } from "./blink";
import { cellOfDigit, rowOfCell } from "./digits";
import { attach, type Glass } from "./glass";
import { printer } from "./print";
import { describeStrip } from "./strip";
import { timePrinter } from "./time";

export function createField(glass: Glass, digits: readonly number[]): Api.Field {
  if (!isArray(digits) || !digits.length) fail("digits must be an array of digit indices, such as [2, 3]");
  const first = cellOfDigit(glass, digits[0]);
  const row = rowOfCell(glass, first);
  for (let place = 1; place < digits.length; place++) {
    const cell = cellOfDigit(glass, digits[place]);
    if (cell != first + place || rowOfCell(glass, cell) !== row) fail("digits must be neighbours in one row, from left to right");
  }
  const strip = describeStrip(glass, first, digits.length);
  strip.row = row.row;
  attach(strip, glass.core.bus.cells);
  const print = printer(glass, [strip]);
  return {
    print,
    time: timePrinter(glass, [strip]),
    clear() {
      print("");
    },
    blink(ms: number, more?: unknown) {
      blinkField(glass, strip, ms, more);
    },
  };
}
