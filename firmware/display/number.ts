import type { PrintOptions } from "HT1621";
import { round } from "../natives";
import { drawLetters, finishLetters } from "./draw";
import { Mark, type Strip } from "./glass";

const enum Double {
  /** A double holds 15 decimal figures. */
  Limit = 1e15,
  /** 1.005 is stored, and parsed by Espruino, a few units of the last place off. This restores the tie. */
  Nudge = 1.000000000000002,
  /** From here up, the nudge could itself tip a figure. */
  NudgeLimit = 1e12,
}

/**
 * Puts a number in a strip's cells, with `unit` in the last ones. False if it cannot be shown.
 * Without `decimals` it takes as many as fit, less trailing zeros. @inline
 */
export function layNumber(
  strip: Strip,
  value: number,
  decimals: number | undefined,
  align: PrintOptions["align"],
  zeros: boolean | undefined,
  unit: string,
): boolean {
  const room = unit ? strip.size - unit.length : strip.size;
  const magnitude = value < 0 ? -value : value;
  let places = decimals || value % 1 ? room - strip.toNextPoint[wholeLength(strip.signs ? magnitude : value)] : 0;
  if (decimals !== undefined && decimals < places) places = decimals;
  else if (places < 0) places = 0;
  let shown = false;
  do {
    // The power of ten is parsed, because Espruino's Math.pow(10, n) is not exact.
    let units = places ? magnitude * +("1e" + places) : magnitude;
    // This comes first, because Espruino's Math.round makes -1 of a number that is too large.
    if (!(units < Double.Limit)) continue;
    units = round(units < Double.NudgeLimit ? units * Double.Nudge : units);
    if (decimals === undefined) {
      while (places && !(units % 10)) {
        units /= 10;
        places--;
      }
    }
    let figures = magnitude < 1 ? ("" + units).padStart(places + 1, "0") : "" + units;
    const negative = value < 0 && units > 0;
    // As far right as a point allows.
    let end = places ? strip.toLastPoint[room - places] + places : room;
    if (zeros) {
      const lead = negative && !strip.signs ? strip.minusPad : "";
      figures = lead + figures.padStart(end - lead.length, strip.zeroPad.substr(lead.length));
    } else if (negative || align) {
      if (negative && !strip.signs) figures = "-" + figures;
      if (align == "left") {
        end = Math.min(end, places ? strip.toNextPoint[figures.length - places] + places : figures.length);
      }
    }
    if (end > 0 && !figures[end]) {
      figures = figures.padStart(end);
      if (end < strip.size) figures = figures.padEnd(room) + unit;
      drawLetters(strip, figures);
      shown = !(unit || strip.otherFonts) || finishLetters(strip, figures, negative);
      if (places) strip.cells[end - places - 1] |= Mark.Point;
    }
  } while (!shown && places--);
  return shown;
}

/** The length of a number's whole part and its sign. It may be too short, which costs only another try. @inline */
function wholeLength(value: number): number {
  return ("" + (value | 0)).length;
}
