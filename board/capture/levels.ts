// The levels in each row of a table: 0 and 1, volts, or the bits of one word.
import { printable, UserError } from "../host/errors";
import { figureOf, isMissing } from "./cells";
import { findChannels, type ChannelChoice } from "./channels";
import type { Heading } from "./heading";
import type { Levels } from "./source";

/** Puts a row's levels into `levels`. False if the row has no data. */
export type LevelReader = (cells: string[], levels: Levels) => boolean;

/**
 * In volts. Between the two a line keeps its level, so that noise on an edge makes no clock. They suit 2.4 to 5.5 V.
 */
const THRESHOLD = { low: 1, high: 2 };
const WORD_BITS = 32;

function wordReader(column: number, unit: string, firstRows: string[][], choice: ChannelChoice): LevelReader {
  if (!choice.cs || !choice.wr || !choice.data) {
    throw new UserError("its channels are the bits of one column; give their numbers, as in --cs 0 --wr 1 --data 2");
  }
  const bits = findChannels(Array.from({ length: WORD_BITS }, (_, bit) => `D${bit}`), choice);
  const isHex = /hex/i.test(unit) || firstRows.some(cells => /^[\da-f]*[a-f][\da-f]*$/i.test(cells[column]));
  const isBinary = /bin/i.test(unit) || (!isHex && firstRows.every(cells => /^[01]{3,}$/.test(cells[column])));
  return (cells, levels) => {
    if (isMissing(cells[column])) return false;
    const cell = cells[column].replaceAll(" ", "");
    const hasPrefix = isHex ? /^0x/i.test(cell) : /^0[xb]/i.test(cell);
    const word = Number(hasPrefix ? cell : (isHex ? "0x" : isBinary ? "0b" : "") + cell);
    if (!Number.isInteger(word)) throw new UserError(`"${printable(cell.slice(0, 40))}" is no word of levels`);
    for (const [line, bit] of bits) levels[line] = ((word >>> bit) & 1) === 1;
    return true;
  };
}

function channelNames({ names, listed }: Heading, columns: number[], choice: ChannelChoice): string[] {
  if (names && columns.some(column => names[column] !== "logic")) return columns.map(column => names[column]);
  // With no names, a number counts the columns from 0. But no one means a column of times.
  const countsFromZero = Object.values(choice).includes("0");
  return listed ?? columns.map((column, index) => `D${countsFromZero ? index : column}`);
}

export function levelReaderFor(
  heading: Heading,
  timeColumn: number,
  firstRows: string[][],
  choice: ChannelChoice,
): LevelReader {
  const width = heading.names?.length ?? Math.max(...firstRows.map(cells => cells.length));
  const columns = Array.from({ length: width }, (_, column) => column).filter(column => column !== timeColumn);
  if (columns.length === 1) return wordReader(columns[0], heading.units[columns[0]] ?? "", firstRows, choice);

  const lines = findChannels(channelNames(heading, columns, choice), choice).map(([line, index]) => ({
    line, column: columns[index],
  }));
  /** Until it is set, 1 is a high level and not a volt. */
  const inVolts = lines.map(({ column }) => /v/i.test(heading.units[column] ?? ""));
  return (cells, levels) => lines.every(({ line, column }, index) => {
    const cell = cells[column];
    if (cell === "0" || (cell === "1" && !inVolts[index])) {
      levels[line] = cell === "1";
      return true;
    }
    if (isMissing(cell)) return line === "rd";
    const figure = figureOf(cell);
    if (!figure) {
      throw new UserError(
        `${line.toUpperCase()} must be 0, 1 or a voltage in each row, and not "${printable(cell.slice(0, 40))}"`,
      );
    }
    const volts = figure.value * (/^mv$/i.test(figure.unit || heading.units[column]) ? 1e-3 : 1);
    inVolts[index] ||= volts !== 0 && volts !== 1;
    if (!inVolts[index]) levels[line] = volts === 1;
    else if (volts < THRESHOLD.low || volts > THRESHOLD.high) levels[line] = volts > THRESHOLD.high;
    return true;
  });
}
