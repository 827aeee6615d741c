// From letters to cells, and from cells to the glass.
import type { Core } from "../chip/core";
import { beforeChange } from "../chip/state";
import { bitOf, bytesOf, translate } from "../natives";
import { Glyph, Mark, type Strip } from "./glass";

/** Puts one letter in each of a strip's cells, in the font of its last digit. Further letters are ignored. @inline */
export function drawLetters(strip: Strip, letters: string): void {
  return translate(bytesOf(letters), strip.cells, strip.font);
}

/** Mends the digits that have another font, and sets the strip's sign. True if each can show its letter. @resident */
export function finishLetters(strip: Strip, letters: string, minus?: boolean): boolean {
  for (const digit in strip.otherFonts) strip.cells[+digit] = strip.otherFonts[+digit][letters.charCodeAt(+digit)];
  if (strip.signs) strip.words[0] = minus ? 1 : 0;
  return isWhollyDrawn(strip);
}

/** @inline */
export function isWhollyDrawn(strip: Strip): boolean {
  return !strip.cells.includes(Glyph.NoneInCell);
}

/** The bits that show a colon after a digit. Where it has none, its point stands in. @inline */
export function colonBits(strip: Strip, digit: number): number {
  return bitOf(strip.colonMask, digit) ? Mark.Colon | (bitOf(strip.sharedDots, digit) * Mark.Point) : Mark.Point;
}

/** Sends a strip's cells to the glass, and tells no listener. @inline */
export function paint(core: Core, strip: Strip): void {
  (core.sender || core.bus.applyPatch)(strip, core);
}

/** Sends a strip's cells to the glass. @inline */
export function show(core: Core, strip: Strip): void {
  beforeChange(core, "digits", strip.rowSet, strip.words);
  paint(core, strip);
}
