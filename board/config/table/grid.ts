// Reads the grid of a table, whichever way round it is.
import { hasContent, looksLikeSegment, placeCells } from "./columns";
import { comOf, isBlank, isNumber, isSegHeading, Problem, segOf, type Cell, type Line } from "./lines";

/** A cell of the grid. `com` is as the table counts it. */
export interface Entry {
  seg: number;
  com: number;
  text: string;
  line: number;
}

export interface Grid {
  entries: Entry[];
  coms: number[];
}

const NOT_PINS = "The glass's own pin numbers do not tell how it is wired.";

const defined = <T>(values: (T | undefined)[]) => values.filter(value => value !== undefined);
const comsIn = ({ cells }: Line) => [...new Set(defined(cells.map(comOf)))];

/** The columns of a line that gives the SEG of each, or none. */
function segColumns({ cells }: Line): Cell[] {
  if (cells.some(looksLikeSegment)) return [];
  const named = cells.filter(cell => segOf(cell) !== undefined);
  const first = cells.find(cell => !isBlank(cell));
  return named.length ? named : first && isSegHeading(first) ? cells.filter(isNumber) : [];
}

function entryOf(cell: Cell | undefined, seg: number, com: number, line: Line): Entry[] {
  return cell && !isBlank(cell) && comOf(cell) === undefined ? [{ seg, com, text: cell.text, line: line.number }] : [];
}

/** Each row is one COM. A block ends where a COM comes again, and the SEG lines go with the blocks in their order. */
function readComDown(lines: Line[]): Grid {
  const headings = lines.filter(line => segColumns(line).length);
  const isRow = ({ cells }: Line) => cells.filter(cell => !isBlank(cell))
    .some((cell, index, filled) => comOf(cell) !== undefined && (index < 2 || index === filled.length - 1 || cells.some(looksLikeSegment)));
  const rows = lines.filter(line => !headings.includes(line) && comsIn(line).length === 1 && isRow(line));
  const stray = lines.find(line => !rows.includes(line) && line.cells.filter(looksLikeSegment).length > 1);
  if (stray) throw new Problem("this line has segments, but not one COM. Start it with its COM, such as COM0.", stray.number);
  if (!rows.length) throw new Problem("the table has no COM headings. Head its rows or its columns COM0, COM1 and so on.");
  const blocks: Line[][] = [];
  for (const row of rows) {
    const block = blocks.at(-1);
    if (block?.every(other => comsIn(other)[0] !== comsIn(row)[0])) block.push(row);
    else blocks.push([row]);
  }
  if (headings.length !== blocks.length) {
    throw new Problem(
      `${headings.length ? `the table has ${headings.length} SEG lines for ${blocks.length} blocks of COM lines. Each block needs one` : "add a SEG line above the grid"}` +
      `, with the chip's SEG number over each column, as in "SEG 0 1 2 3". ${NOT_PINS}`,
      blocks[Math.min(headings.length, blocks.length - 1)][0].number,
    );
  }
  const entries = blocks.flatMap((block, index) => {
    const columns = segColumns(headings[index]);
    return placeCells(headings[index], columns, block).flatMap((cells, row) => cells.flatMap((cell, column) =>
      entryOf(cell, segOf(columns[column]) ?? Number(columns[column].text), comsIn(block[row])[0], block[row])));
  });
  return { entries, coms: rows.flatMap(comsIn) };
}

/** The rows under one heading of COMs. Blocks may stand side by side, and each then has a SEG of its own in the row. */
function readBlockAcross(heading: Line, lines: Line[]): Entry[] {
  const columns = heading.cells.filter(cell => comOf(cell) !== undefined || isSegHeading(cell));
  const hasLabel = ({ cells }: Line) => cells.some(cell => segOf(cell) !== undefined);
  // A row of icons alone differs from a remark by its number, and among spaces by where that stands.
  const isNumberedRow = ({ cells, separator }: Line) => (separator ? cells : [cells[0], cells[cells.length - 1]]).some(isNumber);
  const isRow = (line: Line) => line.cells.some(hasContent) &&
    (hasLabel(line) || line.cells.some(looksLikeSegment) || isNumberedRow(line));
  const rows = lines.filter(isRow);
  const keyed = rows.every(hasLabel) ? columns.filter(cell => !isSegHeading(cell)) : columns;
  const width = comsIn(heading).length;
  return (rows.length ? placeCells(heading, keyed, rows) : []).flatMap((cells, index) => {
    const row = rows[index];
    const numbers = cells.filter((_, column) => isSegHeading(keyed[column]))
      .map(cell => cell && (isNumber(cell) ? Number(cell.text) : segOf(cell)));
    const segs = numbers.length ? numbers : defined(row.cells.map(segOf));
    const coms = keyed.map(comOf);
    return cells.flatMap((cell, column) => {
      const com = coms[column];
      const seg = segs.at(Math.floor(defined(coms.slice(0, column)).length / width));
      const entries = com === undefined ? [] : entryOf(cell, seg ?? NaN, com, row);
      if (!entries.length || seg !== undefined) return entries;
      throw new Problem(
        `add a column headed SEG, with the chip's SEG number for each line, or start each line as in "SEG4". ${NOT_PINS}`, row.number,
      );
    });
  });
}

export function readGrid(lines: Line[]): Grid {
  const isHeading = (line: Line) => comsIn(line).length > 1 && segColumns(line).length < 2 && !line.cells.some(looksLikeSegment);
  const headings = lines.filter(isHeading);
  const isComRow = (line: Line) => comsIn(line).length === 1 && line.cells.some(looksLikeSegment);
  if (!headings.length || lines.filter(isComRow).length > 1) return readComDown(lines);
  const entries = headings.flatMap((heading, index) => {
    const [from, to] = [index ? heading.number : 0, headings.at(index + 1)?.number ?? Infinity];
    const isAbove = (line: Line) => line.number < heading.number && line.cells.filter(looksLikeSegment).length < 2;
    return readBlockAcross(heading, lines.filter(line => line !== heading && line.number > from && line.number < to && !isAbove(line)));
  });
  return { entries, coms: headings.flatMap(comsIn) };
}
