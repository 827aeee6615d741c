import { round } from "../natives";
import { drawLetters, isWhollyDrawn } from "./draw";
import { Mark, type Strip } from "./glass";

const enum Double {
  /** A double holds 15 decimal figures. */
  Limit = 1e15,
  /** 1.005 is stored, and parsed by Espruino, a few units of the last place off. This much more restores the tie. */
  Nudge = 1.000000000000002,
  /** From here up, the nudge could itself tip a figure. */
  NudgeLimit = 1e12,
}

/**
 * Puts a number in a strip's first `room` cells, and `unit` in the rest. False if it cannot be shown.
 * Without `decimals` it takes as many as fit, less trailing zeros. @inline
 */
export function layNumber(strip: Strip, value: number, decimals: number | undefined, left: boolean, zeros: boolean, unit: string, room: number): boolean {
  const magnitude = value < 0 ? -value : value;
  // No more decimals can fit than the whole part leaves room for. Rounding may carry, and so leave room for fewer.
  let places = room - strip.toNextPoint[("" + (magnitude >>> 0)).length + +(value <= -1 && !strip.sign)];
  if (places < 0) places = 0;
  if (decimals !== undefined && decimals < places) places = decimals;
  let shown = false;
  do {
    // The power of ten is parsed, because Espruino's Math.pow(10, n) is not exact.
    let units = magnitude * +("1e" + places);
    units = round(units < Double.NudgeLimit ? units * Double.Nudge : units);
    if (units < Double.Limit) {
      while (decimals === undefined && places && !(units % 10)) {
        units /= 10;
        places--;
      }
      shown = layFigures(strip, ("" + units).padStart(places + 1, "0"), value < 0 && units > 0, places, left, zeros, unit, room);
    }
  } while (!shown && places--);
  return shown;
}

/** Places figures whose last `places` are decimals: as far right as a point allows, or with `left` as far left. @inline */
function layFigures(strip: Strip, figures: string, negative: boolean, places: number, left: boolean, zeros: boolean, unit: string, room: number): boolean {
  const lastEnd = places ? strip.toLastPoint[room - places] + places : room;
  if (zeros) {
    const lead = negative && !strip.sign ? strip.minus || "-" : "";
    figures = lead + figures.padStart(lastEnd - lead.length, strip.zeros.substr(lead.length));
  } else if (negative && !strip.sign) {
    figures = "-" + figures;
  }
  let drawn = false;
  let end = left ? nextEnd(strip, figures.length, places) : lastEnd;
  while (!drawn && end <= lastEnd && !figures[end]) {
    drawLetters(strip, figures.padStart(end).padEnd(room) + unit, negative);
    drawn = !(unit || strip.otherFonts) || isWhollyDrawn(strip);
    if (!drawn) end = nextEnd(strip, end + 1, places);
    else if (places) strip.cells[end - places - 1] |= Mark.Point;
  }
  return drawn;
}

/** The first count of digits, from `least` up, at which a number with so many decimals can end. @inline */
function nextEnd(strip: Strip, least: number, places: number): number {
  return places ? strip.toNextPoint[least - places] + places : least;
}
