// @part print
import type * as Api from "HT1621";
import { bitOf, isArray, isWhole } from "../natives";
import { checkTime, drawDashes } from "./awkward";
import { colonBits, drawLetters, finishLetters, show } from "./draw";
import type { Glass, Strip } from "./glass";

/** @quick */
export function time(glass: Glass, parts: readonly number[], given?: Api.TimeOptions): boolean {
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
  for (const part of parts) {
    if (!isWhole(part, figures ? 99 : 1e9)) checkTime(glass, parts, given);
    figures += part < 10 && figures ? "0" + part : part;
  }
  const end = layTime(strip, figures, count, zeros && parts[0] < 10);
  if (!end) drawDashes(strip, "");
  if (end && colon) for (let digit = end + 1 - 2 * count; digit < end - 1; digit += 2) strip.cells[digit] |= colonBits(strip, digit);
  show(glass.core, strip);
  return end > 0;
}

/** Draws a time's figures where they get the most separators, colons before points. Returns how many digits they reach over, or 0. @inline */
function layTime(strip: Strip, figures: string, count: number, hasZero: boolean): number {
  // In these masks, bit n stands for ending after n digits. The first separator is then `back` digits earlier, and the last 3.
  const back = 2 * count - 1;
  const marks = strip.colonMask | strip.pointMask;
  let ends = figures.length > strip.size ? 0 : (2 << strip.size) - (1 << figures.length);
  let end = 0;
  while (ends && !end) {
    const most = ends & (marks << back) & (marks << 3) || ends & ((marks << back) | (marks << 3)) || ends;
    const best = most & (strip.colonMask << back) & (strip.colonMask << 3) || most & ((strip.colonMask << back) | (strip.colonMask << 3)) || most;
    end = strip.size;
    while (!bitOf(best, end)) end--;
    ends ^= 1 << end;
    // A leading zero is left out where there is no digit that can show it.
    const letters = ((hasZero && strip.zeroPad[end - back - 1]) || "").concat(figures).padStart(end).padEnd(strip.size);
    drawLetters(strip, letters);
    if (strip.otherFonts && !finishLetters(strip, letters)) end = 0;
  }
  return end;
}
