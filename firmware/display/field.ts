// @part compile
import type * as Api from "HT1621";
import { refuse } from "../fail";
import { isArray } from "../natives";
import { blinkField } from "./blink";
import { spotOf } from "./digits";
import { attach, type Glass } from "./glass";
import { print } from "./print";
import { describeStrip } from "./strip";
import { time } from "./time";

export function createField(glass: Glass, digits: readonly number[]): Api.Field {
  if (!isArray(digits) || !digits.length) refuse("digits", "an array of digit indices");
  const first = spotOf(glass, digits[0]);
  for (let place = 1; place < digits.length; place++) {
    const spot = spotOf(glass, digits[place]);
    if (spot.cell != first.cell + place || spot.strip !== first.strip) refuse("digits", "neighbours in one row, from left to right");
  }
  const strip = describeStrip(glass, first.cell, digits.length);
  strip.rowStart = first.strip.rowStart;
  attach(strip, glass);
  // The same glass, with the field as its only row.
  const view = Object.create(glass) as Glass;
  view.strips = [strip];
  return {
    print: print.bind(null, view),
    time: time.bind(null, view),
    clear: print.bind(null, view, "", 0),
    blink: blinkField.bind(null, glass.core, strip),
  };
}
