import { fail } from "../check";
import { characterCodes } from "./font";
import { Mark, Trait, type Row } from "./panel";

const enum Code {
  Space = 32,
  Comma = 44,
  Dot = 46,
  Colon = 58,
  LowBar = 95,
}

function shape(row: Row, code: number, cell: number): number {
  const shapes = row.shapes;
  return typeof shapes == "function" ? shapes(code, cell) : shapes[code];
}

/**
 * A text as one number for each cell: a character's code, and the mark that follows it.
 * With `apart`, each mark becomes a low bar in a cell of its own.
 */
export function splitText(row: Row, text: string, apart?: boolean): number[] {
  const letters: number[] = [];
  for (const code of characterCodes(text)) {
    const mark = code == Code.Colon ? Mark.Colon : code == Code.Dot || code == Code.Comma ? Mark.Point : 0;
    const last = letters.length - 1;
    if (!mark) {
      if (code != Code.Space && !shape(row, code, 0)) {
        fail(`text has no glyph for ${JSON.stringify(String.fromCharCode(code))} (code ${code}); add one with glyph()`);
      }
      letters.push(code);
    } else if (apart) letters.push(Code.LowBar);
    else if (letters[last] < Mark.Point) letters[last] |= mark;
    else letters.push(Code.Space | mark);
  }
  return letters;
}

/** The bits that show a mark on a digit: a colon falls back on the point. 0 if the digit has neither. */
export function markBits(traits: number, mark: number): number {
  if (mark & traits & Mark.Colon) return Mark.Colon | (mark & Mark.Point) | (traits & Trait.ColonUsesPoint ? Mark.Point : 0);
  return mark >= Mark.Point ? traits & Mark.Point : 0;
}

/** Puts letters in the row's cells, the first at cell `offset`. What falls outside is cut off. */
export function drawLetters(row: Row, letters: number[], offset: number): void {
  row.traits.forEach((traits, cell) => {
    const letter = letters[cell - offset] || Code.Space;
    row.cells[cell] = shape(row, letter & 255, cell) | markBits(traits, letter);
  });
}

/** Puts a text as far left (or right) as its marks allow. If it throws, the cells are as they were. */
export function layText(row: Row, text: string, right?: boolean): void {
  const letters = splitText(row, text);
  const spare = row.size - letters.length;
  if (spare < 0) fail(`text is too long: it needs ${letters.length} digits and the row has ${row.size}; try scroll()`);
  for (let shift = 0; shift <= spare; shift++) {
    const offset = right ? spare - shift : shift;
    if (letters.every((letter, i) => letter < Mark.Point || markBits(row.traits[i + offset], letter))) {
      return drawLetters(row, letters, offset);
    }
  }
  fail("text has a point or colon that cannot be placed: the row has none there");
}
