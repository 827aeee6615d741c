import type * as Api from "HT1621";
import { checkOptions } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { bitOf, isArray } from "../../natives";
import { colonBits, drawLetters, finishLetters, show } from "../draw";
import { layDashes } from "../fallback/fallback";
import { Mark, type Glass, type Strip } from "../glass";
import { firstFrom, placesFrom, preferring, without, type Places } from "../places";
import { checkIndex } from "../errors/digits";

type Parts = readonly (number | null | undefined)[];

export function time(glass: Glass, parts: Parts, given?: Api.TimeOptions): boolean {
  const count = checkedCount(parts);
  if (given !== undefined) checkTimeOptions(given);
  const strip = checkedRow(glass, given && given.row);
  const figures = figuresOf(parts, count);
  let end = 0;
  if (figures) end = layTime(strip, figures, count, given && given.zeros && parts[0]! < 10);
  if (!end) layDashes(strip, "");
  else if (!given || given.colon !== false) laySeparators(strip, end, count);
  show(glass.core, strip);
  return end > 0;
}

/** The usual options pass at a glance, since `checkOptions` is slow. @inline */
function checkTimeOptions(given: Api.TimeOptions): void {
  let isUsual = typeof given == "object" && given && !isArray(given);
  // Espruino throws if it is to list a number or null.
  for (const key in isUsual ? given : {}) {
    const isSwitch = (key == "colon" || key == "zeros") && typeof given[key] == "boolean";
    if (!isSwitch && key != "row") isUsual = false;
  }
  if (!isUsual) checkOptions<Api.TimeOptions>(given, "options", { row: 0, colon: true, zeros: false });
}

/** @inline */
function checkedRow(glass: Glass, row: number | undefined): Strip {
  const strip = row === undefined ? glass.strips[0] : typeof row == "number" && glass.strips[row];
  return strip || glass.strips[checkIndex(row, "row", glass.strips.length)];
}

/** @inline */
function checkedCount(parts: Parts): number {
  const count = isArray(parts) ? parts.length : 0;
  return count == 2 || count == 3 ? count : refuseParts();
}

/** The parts as one run of figures. Empty if one is missing or out of range, which is a measured value. @inline */
function figuresOf(parts: Parts, count: number): string {
  let figures = "";
  let isTime = true;
  for (let index = 0; index < count; index++) {
    const part = parts[index];
    if (typeof part == "number" && part >= 0 && part < (index ? 100 : 1e9)) {
      figures += (index && part < 10 ? "0" : "") + (part | 0);
    } else {
      if (typeof part != "number" && part !== null && part !== undefined) refuseParts();
      isTime = false;
    }
  }
  return isTime ? figures : "";
}

function refuseParts(): never {
  refuse("time", "an array of two or three numbers, such as [9, 5]");
}

/** @inline */
function isOnPairedColons(strip: Strip, end: number, count: number): boolean | number {
  return strip.pairedEnds && count > 2 && bitOf(strip.pairedEnds, end);
}

/** @inline */
function laySeparators(strip: Strip, end: number, count: number): void {
  // The first of paired colons lights both.
  if (isOnPairedColons(strip, end, count)) strip.cells[end - 5] |= Mark.Colon;
  else for (let digit = end + 1 - 2 * count; digit < end - 1; digit += 2) strip.cells[digit] |= colonBits(strip, digit);
}

/**
 * Draws a time's figures where they get the most separators, colons before points.
 * Returns the place at which they end, or 0. @inline
 */
function layTime(strip: Strip, figures: string, count: number, hasZero?: boolean): number {
  /** How far before the end the first separator's digit lies. The last one's lies 3 before it. */
  const back = 2 * count - 1;
  const marks = strip.colonMask | strip.pointMask;
  let untried = placesFrom(figures.length, strip.size);
  let end = 0;
  while (untried && !end) {
    let best = withMostOf(untried, marks, back);
    if (strip.colonMask) best = withMostOf(best, strip.colonMask, back);
    if (strip.pairedEnds && count > 2) best = untried & strip.pairedEnds || best;
    end = firstFrom(best, strip.size, -1);
    // A leading zero is left out where there is no digit that can show it.
    const lead = (hasZero && strip.zeroPad[end - back - 1]) || "";
    const letters = (lead + figures).padStart(end, " ").padEnd(strip.size, " ");
    drawLetters(strip, letters);
    if (strip.otherFonts && !finishLetters(strip, letters)) {
      untried = without(untried, end);
      end = 0;
    } else if (count > 2 && !isOnPairedColons(strip, end, count)) {
      spaceParts(strip, letters, end, marks);
    }
  }
  return end;
}

/** Draws a time of three parts again, with a spare digit in the place of each separator that it lacks. @inline */
function spaceParts(strip: Strip, letters: string, end: number, marks: number): void {
  const hasFirst = bitOf(marks, end - 5);
  let spaced = letters;
  if (!hasFirst && spaced[0] == " ") spaced = withBlank(spaced, 1, end - 4);
  // The first separator holds the digits before it in place, so then the seconds make room.
  if (!bitOf(marks, end - 3) && (hasFirst ? end < strip.size : spaced[0] == " ")) {
    spaced = withBlank(spaced, 1 - hasFirst, end - 2);
  }
  if (spaced != letters && !drawsWhole(strip, spaced)) drawsWhole(strip, letters);
}

/** The letters from `from` on, with a blank before `place`. @inline */
function withBlank(letters: string, from: number, place: number): string {
  return letters.slice(from, place) + " " + letters.slice(place);
}

/** @inline */
function drawsWhole(strip: Strip, letters: string): boolean {
  return drawLetters(strip, letters), finishLetters(strip, letters);
}

/** Narrows the places to end at: to those where both separators fall on `marks`, or else where one does. @inline */
function withMostOf(ends: Places, marks: number, back: number): Places {
  const withOne = preferring(ends, (marks << back) | (marks << 3));
  return preferring(withOne, (marks << back) & (marks << 3));
}
