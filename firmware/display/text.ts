import { bitOf } from "../natives";
import { colonBits, drawLetters, isWhollyDrawn } from "./draw";
import { Mark, type Strip } from "./glass";

/**
 * Puts a text in a strip's cells, as far left (or right) as its marks and its letters allow, with `unit`
 * in the last ones. False if it cannot be shown. `minus` lights the strip's own sign.
 */
export function layText(strip: Strip, text: string, right: boolean, unit: string, minus: boolean): boolean {
  /** The mark, if any, that follows each letter. */
  const marks: string[] = [];
  let letters = "";
  // In these three, bit n stands for moving the text n digits right.
  let shifts = -1;
  let everyColonTrue = -1;
  let someColonTrue = 0;

  for (const character of text) {
    if (character == "." || character == ":" || character == ",") {
      let digit = letters.length - 1;
      // A mark with no letter of its own gets a blank one.
      if (digit < 0 || marks[digit]) {
        letters += " ";
        digit++;
      }
      marks[digit] = character;
      if (character == ":") {
        const colons = strip.colons >> digit;
        shifts &= colons | (strip.points >> digit);
        everyColonTrue &= colons;
        someColonTrue |= colons;
      } else {
        shifts &= strip.points >> digit;
      }
    } else {
      letters += character;
    }
  }

  const room = strip.size - unit.length;
  const spare = room - letters.length;
  shifts &= spare < 0 ? 0 : (2 << spare) - 1;
  while (shifts) {
    const best = shifts & everyColonTrue || shifts & someColonTrue || shifts;
    let shift = right ? spare : 0;
    while (!bitOf(best, shift)) shift += right ? -1 : 1;
    drawLetters(strip, letters.padStart(room - spare + shift).padEnd(room) + unit, minus);
    if (isWhollyDrawn(strip)) {
      for (const letter in marks) {
        const digit = +letter + shift;
        strip.cells[digit] |= marks[letter] == ":" ? colonBits(strip, digit) : Mark.Point;
      }
      return true;
    }
    shifts ^= 1 << shift;
  }
  return false;
}
