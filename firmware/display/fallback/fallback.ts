// What the glass shows in place of a value that it cannot.
import { refuse } from "../../checks/fail";
import { drawLetters, finishLetters } from "../draw";
import { Glyph, type Glass, type Strip } from "../glass";
import { isInRange, refuseUnit } from "../errors/print";
import { layText } from "../text";

/** Puts Hi, Lo or dashes in a strip's cells. `suffix` is the unit, with the blank that it may need. */
export function layFallback(
  glass: Glass,
  strip: Strip,
  value: unknown,
  align: string | undefined,
  unit: string,
  suffix: string,
): void {
  const isNumber = typeof value == "number";
  if (!isNumber && value !== null && value !== undefined) refuse("value", "a number or a string, or null");
  const isBeyond = isNumber && !isNaN(value) && !(strip.otherFonts && isInRange(strip, value, suffix));
  if (isBeyond && layText(strip, value < 0 ? "Lo" : "Hi", align != "left", suffix)) return;
  if (unit.length >= strip.size || !layDashes(strip, suffix.length < strip.size ? suffix : unit)) {
    refuseUnit(glass, strip, unit);
  }
}

/** A dash on each digit that can show one. False if the last digits cannot show the unit. */
export function layDashes(strip: Strip, unit: string): boolean {
  const letters = unit.padStart(strip.size, "-");
  drawLetters(strip, letters);
  let isDrawn = finishLetters(strip, letters);
  for (let digit = 0; !isDrawn && digit < strip.size - unit.length; digit++) {
    if (strip.cells[digit] == Glyph.NoneInCell) strip.cells[digit] = 0;
    isDrawn = !strip.cells.includes(Glyph.NoneInCell);
  }
  return isDrawn;
}
