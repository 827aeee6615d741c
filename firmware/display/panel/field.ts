import type * as Api from "HT1621";
import { refuse } from "../../checks/fail";
import { isArray } from "../../natives";
import { time } from "../clock/time";
import { attach, type Glass } from "../glass";
import { blinkField } from "../motion/blink";
import { describeStrip } from "./strip";
import { print } from "../print";
import { spotOf } from "../segments/spot";

export function field(glass: Glass, digits: readonly number[]): Api.Field {
  if (!isArray(digits) || !digits.length) refuse("digits", "an array of digit indices");
  const first = spotOf(glass, digits[0]);
  for (let place = 1; place < digits.length; place++) {
    const spot = spotOf(glass, digits[place]);
    const isNeighbour = spot.cell == first.cell + place && spot.strip === first.strip;
    if (!isNeighbour) refuse("digits", "neighbours in one row, from left to right");
  }
  const strip = describeStrip(glass, first.strip, first.cell, digits.length);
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
