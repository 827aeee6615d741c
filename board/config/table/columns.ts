// Finds which heading each cell of a table stands under.
import { comOf, isBlank, isNumber, Problem, segOf, type Cell, type Line } from "./lines";

/** For each row, the cell under each column, if there is one. */
type Placed = (Cell | undefined)[][];

const isLabel = (cell: Cell) => comOf(cell) !== undefined || segOf(cell) !== undefined;

/** False for a blank, a label and a pin number. */
export const hasContent = (cell: Cell) => !isBlank(cell) && !isLabel(cell) && !isNumber(cell);

export const looksLikeSegment = ({ text }: Cell) => /^\d+([a-m]|[adg][12]|dp|colon)(\/|$)/i.test(text);

const overlap = (one: Cell, other: Cell) => one.start < other.end && other.start < one.end;

/** A cell that stands under no heading, or with another under one. `others` are the headings of remarks. */
function strayIn(row: Cell[], columns: Cell[], others: Cell[]): Cell | undefined {
  const label = row.find(isLabel);
  return row.find(cell => {
    const under = columns.filter(column => overlap(column, cell));
    if (under.length) return under.length > 1 || row.filter(each => overlap(under[0], each)).length > 1;
    const isBeforeLabel = !!label && cell.start < label.start && label.start < columns[0].start;
    return hasContent(cell) && (looksLikeSegment(cell) || !(isBeforeLabel || others.some(other => overlap(other, cell))));
  });
}

function byPosition(columns: Cell[], others: Cell[], rows: Cell[][]): Placed | undefined {
  if (rows.some(row => strayIn(row, columns, others))) return undefined;
  return rows.map(row => columns.map(column => row.find(cell => overlap(column, cell))));
}

/** For rows that do not line up with their heading. Full rows are read in order, and the rest by the first of those. */
function inOrder(count: number, hasRemarks: boolean, lines: Line[]): Placed | undefined {
  let rows = lines.map(({ cells }) => {
    const label = cells.findIndex(isLabel);
    return cells.slice(cells.slice(0, label).some(looksLikeSegment) ? 0 : label + 1).filter(cell => !isLabel(cell));
  });
  const longest = () => Math.max(...rows.map(row => row.length));
  while (longest() > count && rows.every(([first]) => first && isNumber(first))) rows = rows.map(row => row.slice(1));
  const isRemark = (cell: Cell) => isNumber(cell) || (hasRemarks && !looksLikeSegment(cell));
  const isFull = (row: Cell[]) => row.length === longest() && row.length >= count && row.slice(count).every(isRemark);
  const model = rows.find(isFull);
  const placed = rows.map(row =>
    (isFull(row) ? row.slice(0, count) : model && byPosition(model.slice(0, count), model.slice(count), [row])?.[0]));
  return placed.every(row => row !== undefined) ? placed : undefined;
}

/** For a heading that is parted in another way than its rows, as when it was typed in afterwards. */
function byContent(count: number, rows: Cell[][]): Placed | undefined {
  const used = [...new Set(rows.flat().filter(hasContent).map(({ start }) => start))].sort((a, b) => a - b);
  return used.length === count ? rows.map(row => used.map(start => row[start])) : undefined;
}

/** `columns` are some of the heading's cells, from the left. */
export function placeCells(heading: Line, columns: Cell[], lines: Line[]): Placed {
  const rows = lines.map(({ cells }) => cells);
  const others = heading.cells.filter(cell => !columns.includes(cell) && !isBlank(cell));
  const { separator } = lines[0];
  let placed: Placed | undefined;
  if (!separator) {
    const hasRemarks = others.some(({ start }) => start > columns[columns.length - 1].start);
    placed = (heading.separator ? undefined : byPosition(columns, others, rows)) ?? inOrder(columns.length, hasRemarks, lines);
  } else if (separator === heading.separator) {
    // A heading may lack the corner cell above the rows' labels.
    const first = rows[0].find(cell => !isBlank(cell));
    const shift = first && isLabel(first) ? Math.max(0, first.start + 1 - columns[0].start) : 0;
    const shifted = (cells: Cell[]) => cells.map(cell => ({ ...cell, start: cell.start + shift, end: cell.end + shift }));
    for (const { cells, number } of lines.filter(line => line.separator === separator)) {
      const stray = strayIn(cells, shifted(columns), shifted(others));
      if (stray) throw new Problem(`"${stray.text}" stands under no heading. Give its column one, or remove it.`, number);
    }
    placed = byPosition(shifted(columns), shifted(others), rows);
  } else {
    placed = byContent(columns.length, rows);
  }
  if (placed && lines.every(line => line.separator === separator)) return placed;
  throw new Problem("the cells of the grid do not line up with this heading. Give every column that is used a heading, " +
    "part all the cells in the same way, and write - in each empty cell.", heading.number);
}
