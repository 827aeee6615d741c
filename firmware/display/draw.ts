// From letters to cells, and from cells to the glass.
import { busy } from "../bus/bus";
import type { Core } from "../chip/core";
import { bitOf, bytesOf, translate } from "../natives";
import { Glyph, Mark, type Strip } from "./glass";
import { beforeDraw } from "./prepare";

/** Puts one letter in each of a strip's cells, in the font of its last digit. Letters past its end are ignored. @inline */
export function drawLetters(strip: Strip, letters: string): void {
  translate(bytesOf(letters), strip.cells, strip.font);
}

/** Mends the digits that have another font, and sets the strip's own sign. True if each digit can show its letter. */
export function finishLetters(strip: Strip, letters: string, minus?: boolean): boolean {
  for (const digit in strip.otherFonts) strip.cells[+digit] = strip.otherFonts[+digit][letters.charCodeAt(+digit)];
  // The sign's cell lies just before the digits'.
  if (strip.signs) new Int16Array(strip.cells.buffer, strip.cells.byteOffset - 2, 1)[0] = minus ? 1 : 0;
  return isWhollyDrawn(strip);
}

/** @inline */
export function isWhollyDrawn(strip: Strip): boolean {
  return !strip.cells.includes(Glyph.None);
}

/** The bits that show a colon after a digit. Where it has none, its point stands in. @inline */
export function colonBits(strip: Strip, digit: number): number {
  return bitOf(strip.colonMask, digit) ? Mark.Colon | (bitOf(strip.sharedDots, digit) * Mark.Point) : Mark.Point;
}

/** Sends a strip's cells to the glass, and ends any scroll in its row. @inline */
export function show(core: Core, strip: Strip): void {
  if (busy || core.isWatched) beforeDraw(core, strip.rowStart);
  core.link.paint(strip);
}
