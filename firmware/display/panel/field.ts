// A panel's rows, and fields within them.
import type * as Api from "HT1621";
import { refuse } from "../../checks/fail";
import { isArray } from "../../natives";
import { time } from "../clock/time";
import { digitsIn } from "../errors/digits";
import { attach, type Glass } from "../glass";
import { blinkField } from "../blink/blink";
import { Place } from "../places";
import { print } from "../print";
import { checkedCell, rowOf } from "../segments/spot";
import { describeStrip } from "./strip";

export function rows(glass: Glass): Api.Row[] {
  const described: Api.Row[] = [];
  for (const strip of glass.strips) {
    const digits = digitsIn(glass, strip, Place.Anywhere);
    const points = digitsIn(glass, strip, strip.pointMask);
    const colons = digitsIn(glass, strip, strip.colonMask);
    described.push({ digits, points, colons });
  }
  return described;
}

export function field(glass: Glass, digits: readonly number[]): Api.Field {
  if (!isArray(digits) || !digits.length) refuse("digits", "an array of digit indices");
  const first = glass.cellOf[digits[0]];
  const row = rowOf(glass, first);
  for (let place = 0; place < digits.length; place++) {
    const cell = checkedCell(glass, digits[place]);
    if (cell != first + place || cell >= row.first + row.count) refuse("digits", "neighbours in a row, left to right");
  }
  const strip = describeStrip(glass, row, first, digits.length);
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
