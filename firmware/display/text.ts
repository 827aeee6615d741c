import { bitOf } from "../natives";
import { colonBits, drawLetters, finishLetters, isWhollyDrawn } from "./draw";
import { Mark, type Strip } from "./glass";

/**
 * Puts a text in a strip's cells, as far left (or right) as its marks and its letters allow, with `unit`
 * in the last ones. False if it cannot be shown. `minus` lights the strip's own sign. @quick
 */
export function layText(strip: Strip, text: string, right: boolean, unit: string, minus?: boolean): boolean {
  /** The mark, if any, that follows each letter. */
  const marks: string[] = [];
  // In these three, bit n stands for moving the text n digits right.
  let shifts = -1;
  let everyColonTrue = -1;
  let someColonTrue = 0;
  let letters = "";
  let read = 0;

  for (const piece of text.split(/[.,:]/)) {
    read += piece.length;
    const mark = text[read++];
    // A mark with no letter of its own gets a blank one.
    letters += piece || (mark ? " " : "");
    if (mark) {
      const digit = letters.length - 1;
      const colons = mark == ":" ? strip.colonMask >> digit : 0;
      marks[digit] = mark;
      shifts &= colons | (strip.pointMask >> digit);
      if (mark == ":") everyColonTrue &= colons;
      someColonTrue |= colons;
    }
  }

  const room = strip.size - unit.length;
  const spare = room - letters.length;
  shifts &= spare < 0 ? 0 : (2 << spare) - 1;
  while (shifts) {
    const best = shifts & everyColonTrue || shifts & someColonTrue || shifts;
    let shift = right ? spare : 0;
    while (!bitOf(best, shift)) shift += right ? -1 : 1;
    const placed = letters.padStart(room - spare + shift).padEnd(room) + unit;
    drawLetters(strip, placed);
    if (strip.otherFonts ? finishLetters(strip, placed, minus) : isWhollyDrawn(strip)) {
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
