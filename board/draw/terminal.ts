import { stripVTControlCharacters } from "node:util";
import type { Digit, Panel, Position } from "HT1621";
import { printable } from "../host/errors";
import { isLit, rowsOf } from "./read";
import { SEGMENTS, STROKES } from "./segments";

export interface TerminalStyle {
  /** With colour, unlit segments show faintly. */
  colour?: boolean;
  columns?: number;
}

const DIGIT_COLUMNS = 7;
const MINUS = "━━";

function widthOf(line: string): number {
  return stripVTControlCharacters(line).length;
}

function pad(line: string, width: number): string {
  return line + " ".repeat(Math.max(0, width - widthOf(line)));
}

/** A panel in a frame, as lines of text, with its lit icons by name. */
export function drawGlass(panel: Panel, ram: ArrayLike<number>, { colour = false, columns = 80 }: TerminalStyle = {}): string[] {
  const ink = (text: string, position: Position | undefined) => {
    if (!colour) return isLit(ram, position) ? text : " ".repeat(text.length);
    return `\x1b[${isLit(ram, position) ? "1;92" : "2;90"}m${text}\x1b[0m`;
  };

  function drawDigit(digit: Digit): string[] {
    const grid = Array.from({ length: 5 }, () => new Array<string>(DIGIT_COLUMNS).fill(" "));
    for (const name of STROKES.filter(each => digit[each])) {
      const [line, column, characters] = SEGMENTS[name].text;
      [...characters].forEach((character, i) => (grid[line][column + i] = ink(character, digit[name])));
    }
    if (digit.dp) grid[4][5] = ink("●", digit.dp);
    // The last position of a colon is its upper dot; one position lights both.
    if (digit.colon?.length) {
      grid[1][5] = ink("●", digit.colon.at(-1));
      if (String(digit.colon[0]) !== String(digit.dp)) grid[3][5] = ink("●", digit.colon[0]);
    }
    const margin = (line: number) => (line === SEGMENTS.g.text[0] ? ink(MINUS, digit.minus) : " ".repeat(MINUS.length));
    return grid.map((cells, line) => (digit.minus ? margin(line) : "") + cells.join(""));
  }

  const signColumns = panel.digits.some(digit => digit.minus) ? MINUS.length : 0;
  const perLine = Math.max(1, Math.floor((columns - 4 - signColumns) / DIGIT_COLUMNS));
  const lines = rowsOf(panel).flatMap(row => Array.from({ length: Math.ceil(row.length / perLine) }, (_, part) => {
    const digits = row.slice(part * perLine, (part + 1) * perLine).map(drawDigit);
    return digits[0].map((_, line) => digits.map(digit => digit[line]).join(""));
  }).flat());

  // Each icon keeps its place, so the drawing keeps its size.
  const width = Math.max(24, ...lines.map(widthOf));
  const icons: string[] = [];
  for (const [name, position] of Object.entries(panel.icons ?? {})) {
    const label = ink(printable(name), position);
    const last = icons.at(-1);
    if (last !== undefined && widthOf(last) + 1 + name.length <= width) icons[icons.length - 1] += ` ${label}`;
    else icons.push(label);
  }
  const inner = Math.max(width, ...icons.map(widthOf));
  return [`╭${"─".repeat(inner + 2)}╮`, ...[...lines, ...icons].map(line => `│ ${pad(line, inner)} │`), `╰${"─".repeat(inner + 2)}╯`];
}

/** Puts notes beside a drawing, or under it where the terminal is too narrow. */
export function withNotes(drawing: string[], notes: string[], notesWidth: number, columns = 80): string[] {
  if (widthOf(drawing[0]) + 2 + notesWidth > columns || notes.length >= drawing.length) return [...drawing, ...notes];
  return drawing.map((line, index) => (notes[index - 1] ? `${line}  ${notes[index - 1]}` : line));
}
