import type * as Api from "HT1621";
import { checkOptions } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { isArray } from "../../natives";
import { colonBits, drawLetters, finishLetters, show } from "../draw";
import { layDashes } from "../fallback/stand-in";
import type { Glass, Strip } from "../glass";
import { firstFrom, placesFrom, preferring, without, type Places } from "../places";
import { checkIndex } from "../refusals/digits";

type Parts = readonly (number | null | undefined)[];

export function time(glass: Glass, parts: Parts, given?: Api.TimeOptions): boolean {
  let strip = glass.strips[0];
  let colon = true;
  let zeros = false;
  if (given !== undefined) {
    if (!given || typeof given != "object") checkTime(glass, parts, given);
    for (const key in given) {
      const option = given[key as keyof Api.TimeOptions];
      if (key == "colon" && typeof option == "boolean") colon = option;
      else if (key == "zeros" && typeof option == "boolean") zeros = option;
      else if (key == "row" && typeof option == "number") strip = glass.strips[option];
      else checkTime(glass, parts, given);
    }
  }
  const count = isArray(parts) ? parts.length : 0;
  if (!strip || count < 2 || count > 3) checkTime(glass, parts, given);

  let figures = "";
  let isTime = true;
  for (let index = 0; index < count; index++) {
    const part = parts[index];
    if (typeof part == "number" && part >= 0 && part < (index ? 100 : 1e9)) {
      figures += (index && part < 10 ? "0" : "") + (part | 0);
    } else {
      checkTime(glass, parts, given);
      isTime = false;
    }
  }
  let end = 0;
  if (isTime) end = layTime(strip, figures, count, zeros && parts[0]! < 10);
  if (!end) layDashes(strip, "");
  else if (colon) for (let digit = end + 1 - 2 * count; digit < end - 1; digit += 2) {
    strip.cells[digit] |= colonBits(strip, digit);
  }
  show(glass.core, strip);
  return end > 0;
}

/** Throws if an argument is wrong. A part that is out of range or missing is a measured value, and so is not. */
function checkTime(glass: Glass, parts: Parts, given?: Api.TimeOptions): void {
  const isWrong = (part: unknown) => typeof part != "number" && part !== null && part !== undefined;
  if (!isArray(parts) || parts.length < 2 || parts.length > 3 || parts.some(isWrong)) {
    refuse("time", "an array of two or three numbers");
  }
  if (given === undefined && glass.strips[0]) return;
  const options = checkOptions<Api.TimeOptions>(given, "options", { row: 0, colon: true, zeros: false });
  checkIndex(options.row, "row", glass.strips.length);
}

/**
 * Draws a time's figures where they get the most separators, colons before points.
 * Returns the place at which they end, or 0. @inline
 */
function layTime(strip: Strip, figures: string, count: number, hasZero: boolean): number {
  /** How far before the end the first separator's digit lies. The last one's lies 3 before it. */
  const back = 2 * count - 1;
  const marks = strip.colonMask | strip.pointMask;
  let untried = placesFrom(figures.length, strip.size);
  let end = 0;
  while (untried && !end) {
    let best = withMostOf(untried, marks, back);
    best = withMostOf(best, strip.colonMask, back);
    end = firstFrom(best, strip.size, -1);
    untried = without(untried, end);
    // A leading zero is left out where there is no digit that can show it.
    const lead = (hasZero && strip.zeroPad[end - back - 1]) || "";
    const letters = (lead + figures).padStart(end).padEnd(strip.size);
    drawLetters(strip, letters);
    if (strip.otherFonts && !finishLetters(strip, letters)) end = 0;
  }
  return end;
}

/** Narrows the places to end at: to those where both separators fall on `marks`, or else where one does. @inline */
function withMostOf(ends: Places, marks: number, back: number): Places {
  const withOne = preferring(ends, (marks << back) | (marks << 3));
  return preferring(withOne, (marks << back) & (marks << 3));
}
