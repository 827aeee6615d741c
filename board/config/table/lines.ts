// Cuts the text of a table into lines of cells.

export interface Cell {
  text: string;
  /** Where it lies: between separators its index, and among spaces its columns. `end` is exclusive. */
  start: number;
  end: number;
}

export interface Line {
  /** From 1. */
  number: number;
  cells: Cell[];
  /** Undefined if spaces part the cells, so that an empty one shows only as a gap. */
  separator?: string;
}

/** Something that the table's owner must change. */
export class Problem extends Error {
  constructor(message: string, readonly line?: number) {
    super(message);
  }
}

const COMMENT_MARKS = /^\s*(\/\/+!?|\/\*+|\*+\/?|#+|>|;+(?= )|--(?= ))|\*+\/\s*$/g;
const RULED = /^[\s\-=+|:_*,;~"\u2013\u2014\u2500-\u257f]*$/;
const TAB_STOP = 8;

export const isBlank = ({ text }: Cell) => /^([-\u2010-\u2015\u2212_]*|[\\/])$/.test(text);
export const isNumber = ({ text }: Cell) => /^\d+$/.test(text);
export const isSegHeading = ({ text }: Cell) => /^(\w+ |com ?[\\/] ?)?segs?( ?[\\/] ?com| ?#| no\.?|:)?$/i.test(text);

const numberAfter = (pattern: RegExp) => ({ text }: Cell) => {
  const found = pattern.exec(text);
  return found ? Number(found[1]) : undefined;
};
export const comOf = numberAfter(/^(?:lcd[ _]?)?com[ _.-]?(\d+):?$/i);
export const segOf = numberAfter(/^(?:lcd[ _]?)?seg[ _.-]?(\d+):?$/i);

function betweenSeparators(text: string, separator: string): Cell[] {
  // A spreadsheet quotes a cell that holds the separator.
  const outsideQuotes = new RegExp(`[${separator}](?=(?:[^"]*"[^"]*")*[^"]*$)`);
  return text.split(text.includes('"') ? outsideQuotes : separator)
    .map((cell, start) => ({ text: cell.trim().replace(/^(["`]|\*\*)(.*)\1$/, "$2").trim(), start, end: start + 1 }));
}

function betweenSpaces(text: string): Cell[] {
  const expanded = text.split("\t").reduce((line, part) => line.padEnd(TAB_STOP * Math.floor(line.length / TAB_STOP + 1)) + part);
  // "COM 1" and "SEG 4" are one cell each, unless the word heads a line of numbers.
  const isNumbered = /^\s*(\S+\s+){1,2}\d+\s+\d+[\s\d-]*$|^\s*seg:?[\s\d-]*$/i.test(expanded) && !/\d.*(com|seg)/i.test(expanded);
  const cell = isNumbered ? /\S+/g : /\b(com|seg) \d+\b:?|\bicon \S+|\d\w*( ?\/ ?\d\w*)+|\S+/gi;
  return [...expanded.matchAll(cell)].map(({ 0: found, index }) => ({ text: found, start: index, end: index + found.length }));
}

function separatorOf(text: string): string | undefined {
  // Tabs beside runs of spaces only line the columns up.
  const candidates = ["|", ...(/\S {2,}\S/.test(text) ? [] : ["\t"]), ";", ","];
  const isBetweenSpaces = (each: string) => each === "," && /\S {2,}\S/.test(text.replace(/,\s*/g, ","));
  return candidates.find(each => text.includes(each) && !isBetweenSpaces(each));
}

/** Comment marks and ruled lines are passed over. */
export function linesOf(text: string): Line[] {
  return text.split(/\r\n|\r|\n/).flatMap((written, index) => {
    const bare = written.normalize("NFC").replace(/[\u00a0\u202f]/g, " ").replace(/[\u200b\ufeff]/g, "")
      .replace(/[│┃║]/g, "|").replace(COMMENT_MARKS, mark => mark.replace(/\S/g, " "));
    if (RULED.test(bare)) return [];
    const separator = separatorOf(bare);
    return [{ number: index + 1, separator, cells: separator ? betweenSeparators(bare, separator) : betweenSpaces(bare) }];
  });
}
