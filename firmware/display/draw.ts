// From letters to cells, and from cells to the glass.
import { busy } from "../bus/bus";
import { bitOf, bytesOf, translate } from "../natives";
import { Glyph, Mark, type Glass, type Strip } from "./glass";
import { beforeDraw } from "./prepare";

/** Puts one letter in each of a strip's cells, and sets its minus sign. Letters past its end are ignored. @inline */
export function drawLetters(strip: Strip, letters: string, minus: boolean): void {
  translate(bytesOf(letters), strip.cells, strip.font);
  if (strip.otherFonts) {
    for (const digit in strip.otherFonts) strip.cells[digit] = strip.otherFonts[digit][bytesOf(letters)[digit as never]];
    if (strip.sign) strip.sign[0] = +minus;
  }
}

/** True if each digit can show the letter that it was last given. @inline */
export function isWhollyDrawn(strip: Strip): boolean {
  return !strip.cells.includes(Glyph.None);
}

/** The bits that show a colon after a digit. Where it has none, its point stands in. @inline */
export function colonBits(strip: Strip, digit: number): number {
  return bitOf(strip.colons, digit) ? Mark.Colon | (bitOf(strip.sharedDots, digit) * Mark.Point) : Mark.Point;
}

/** Sends a strip's cells to the glass, and ends any scroll in its row. @inline */
export function show(glass: Glass, strip: Strip): void {
  if (busy || glass.core.readyFor !== glass) beforeDraw(glass, strip.row);
  glass.core.bus.paint(strip);
}
