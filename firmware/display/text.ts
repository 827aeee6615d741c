import { colonBits, drawLetters, finishLetters, isWhollyDrawn } from "./draw";
import { Mark, type Strip } from "./glass";
import { firstFrom, Place, placesFrom, preferring, without, type Places } from "./places";
import { asBytes } from "./errors/characters";

/** Text as one byte for each character. @inline */
export function tidy(text: string): string {
  return E.isUTF8(text) || text.includes("\xC2") ? asBytes(text) : text;
}

/**
 * Puts a tidy text in a strip's cells, as far left (or right) as its marks and its letters allow, with `unit`
 * in the last ones. False if it cannot be shown. `minus` lights the strip's own sign. @resident
 */
export function layText(strip: Strip, text: string, right: boolean, unit: string, minus?: boolean): boolean {
  /** The mark, if any, that follows each letter. */
  const marks: string[] = [];
  // These are places at which the text may start.
  let withEveryMark: Places = Place.Anywhere;
  let withEveryColonTrue: Places = Place.Anywhere;
  let withSomeColonTrue: Places = Place.Nowhere;
  let letters = "";
  let read = 0;

  for (const piece of text.split(/[.,:]/)) {
    read += piece.length;
    const mark = text[read++];
    // A mark with no letter of its own gets a blank one.
    letters += piece || (mark ? " " : "");
    if (mark) {
      const digit = letters.length - 1;
      const withTrueColon = mark == ":" ? strip.colonMask >> digit : Place.Nowhere;
      marks[digit] = mark;
      withEveryMark &= withTrueColon | (strip.pointMask >> digit);
      if (mark == ":") withEveryColonTrue &= withTrueColon;
      withSomeColonTrue |= withTrueColon;
    }
  }

  const room = strip.size - unit.length;
  const length = letters.length;
  const spare = room - length;
  let untried = withEveryMark & placesFrom(0, spare);
  while (untried) {
    const better = preferring(untried, withSomeColonTrue);
    const start = firstFrom(preferring(better, withEveryColonTrue), right ? spare : 0, right ? -1 : 1);
    const placed = letters.padStart(start + length, " ").padEnd(room, " ") + unit;
    drawLetters(strip, placed);
    if (strip.otherFonts ? finishLetters(strip, placed, minus) : isWhollyDrawn(strip)) {
      for (const letter in marks) {
        const digit = +letter + start;
        strip.cells[digit] |= marks[letter] == ":" ? colonBits(strip, digit) : Mark.Point;
      }
      return true;
    }
    untried = without(untried, start);
  }
  return false;
}
