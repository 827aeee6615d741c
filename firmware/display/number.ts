import type { PrintOptions } from "HT1621";
import { round } from "../natives";
import { drawLetters, finishLetters } from "./draw";
import { Mark, type Strip } from "./glass";
import { leadOnReducedDigits } from "./segments/zeros";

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
  let places = mostPlaces(strip, room, value, magnitude, decimals);
  let shown = false;
  do {
    let units = inUnitsOfLastPlace(magnitude, places);
    if (decimals === undefined) for (; places && units % 10 == 0; places--) units /= 10;
    if (units >= 0) {
      const figures = magnitude < 1 ? ("" + units).padStart(places + 1, "0") : "" + units;
      shown = layFigures(strip, figures, places, value < 0 && units > 0, align, zeros, room, unit);
    }
  } while (!shown && places--);
  return shown;
}

/** The most decimals that are wanted, and that the strip's points leave room for. @inline */
function mostPlaces(strip: Strip, room: number, value: number, magnitude: number, decimals?: number): number {
  let most = decimals || value % 1 ? room - strip.toNextPoint[wholeLength(strip.signs ? magnitude : value)] : 0;
  if (decimals! < most) most = decimals!;
  else if (most < 0) most = 0;
  return most;
}

/** Rounds to a whole number, such as 215 for 21.46 with one place. NaN if that has too many figures. @inline */
function inUnitsOfLastPlace(magnitude: number, places: number): number {
  // The power of ten is parsed, because Espruino's Math.pow(10, n) is not exact.
  const exact = places ? magnitude * +("1e" + places) : magnitude;
  // Espruino's Math.round makes -1 of a number that is too large.
  return exact < Double.NudgeLimit ? round(exact * Double.Nudge) : exact < Double.Limit ? round(exact) : NaN;
}

/** Draws figures with their sign, as far right as a point allows unless told otherwise. False if it cannot. @inline */
function layFigures(
  strip: Strip,
  figures: string,
  places: number,
  negative: boolean,
  align: PrintOptions["align"],
  zeros: boolean | undefined,
  room: number,
  unit: string,
): boolean {
  let end = places ? strip.toLastPoint[room - places] + places : room;
  if (zeros) {
    figures = withZeros(strip, figures, end, negative);
  } else if (negative || align) {
    if (negative && !strip.signs) figures = "-" + figures;
    if (align == "left") end = Math.min(end, leftmostEnd(strip, figures, places));
  }
  let isDrawn = end > 0 && !figures[end];
  if (isDrawn) {
    figures = figures.padStart(end, " ");
    if (end < strip.size) figures = figures.padEnd(room, " ") + unit;
    drawLetters(strip, figures);
    if (unit || strip.otherFonts) isDrawn = finishLetters(strip, figures, negative);
    if (places) strip.cells[end - places - 1] |= Mark.Point;
  }
  return isDrawn;
}

/** @inline */
function withZeros(strip: Strip, figures: string, length: number, negative: boolean): string {
  let lead = negative && !strip.signs ? "-" : "";
  if (strip.otherFonts) lead = leadOnReducedDigits(strip, lead, length - figures.length);
  return lead + figures.padStart(length - lead.length, "0");
}

/** @inline */
function leftmostEnd(strip: Strip, figures: string, places: number): number {
  return places ? strip.toNextPoint[figures.length - places] + places : figures.length;
}

/** The length of a number's whole part and its sign. It may be too short, which costs only another try. @inline */
function wholeLength(value: number): number {
  return ("" + (value | 0)).length;
}
