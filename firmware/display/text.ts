import { check } from "../check";
import { draw } from "./number";
import { Mark, Trait, type Row } from "./panel";

/** A text as one character for each cell, and the mark, if any, that follows each. */
export interface Letters {
  characters: string;
  marks: number[];
}

/** With `apart`, each mark becomes a low bar in a cell of its own. */
export function splitText(row: Row, text: string, apart?: boolean): Letters {
  const font = row.font || row.fonts[0];
  const marks: number[] = [];
  let characters = "";
  let joinable = false;
  // The degree sign may arrive as two bytes of UTF-8.
  for (const character of text.split("\xC2\xB0").join("\xB0")) {
    const code = character.charCodeAt(0);
    const mark = character == ":" ? Mark.Colon : (character == "." || character == ",") && Mark.Point;
    if (!mark) {
      if (code != 32 && !font[code]) check(false, "text", `free of "${character}" (code ${code}): it has no glyph`);
      characters += String.fromCharCode(code);
    } else if (apart) characters += "_";
    else marks[(joinable ? characters : (characters += " ")).length - 1] = mark;
    joinable = !mark;
  }
  return { characters, marks };
}

/** The bits that show a mark on a digit: a colon falls back on the point. 0 if the digit has neither. */
export function markBits(traits: number, mark: number): number {
  return mark & traits & Mark.Colon ? Mark.Colon | (traits & Trait.ColonUsesPoint && Mark.Point) : traits & Mark.Point;
}

/** Puts letters in the row's cells, the first at cell `offset`; what falls outside is cut off. False if a mark is lost. */
export function drawLetters(row: Row, letters: Letters, offset: number): boolean {
  let placed = true;
  draw(row, offset < 0 ? letters.characters.substr(-offset) : " ".repeat(offset) + letters.characters);
  for (const index in letters.marks) {
    const cell = +index + offset;
    const bits = cell >= 0 && /*@__INLINE__*/ markBits(row.traits[cell], letters.marks[index]);
    if (bits) row.cells[cell] |= bits;
    else placed = false;
  }
  return placed;
}

/** Puts a text in the row's cells, as far left (or right) as its marks allow. */
export function layText(row: Row, text: string, right: boolean): true {
  check(typeof text == "string", "value", "a number or a string");
  const letters = splitText(row, text);
  const spare = row.ends[0] - letters.characters.length;
  if (spare < 0) check(false, "text", `at most ${row.ends[0]} characters: it is too long, so try scroll()`);
  for (let shift = 0; !drawLetters(row, letters, right ? spare - shift : shift); shift++) {
    check(shift < spare, "text", "such that its points and colons can be placed on digits that have one");
  }
  return true;
}
