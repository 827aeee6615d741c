// When each row of a table was sampled.
import { UserError } from "../host/errors";
import { dateOf, figureOf, microsIn } from "./cells";
import type { Heading } from "./heading";
import type { CaptureSink } from "./source";

/** In microseconds, for the row of that index. NaN if it has no time. */
export type Clock = (cells: string[], index: number) => number;

const TIME = /^\W*(time|x-axis|\w*seconds?|t\b)/i;
const COUNT = /^\W*(sample|index|sequence|x$)/i;

/**
 * The column that holds times or sample numbers, or -1. Without a name for it, that is a first column which only rises.
 */
export function timeColumnOf({ names, units, listed }: Heading, firstRows: string[][]): number {
  const times = names?.flatMap((name, column) => (TIME.test(name) || microsIn(units[column]) ? [column] : [])) ?? [];
  if (times.length > 1) {
    throw new UserError("it has several columns of times; export it with one time for all channels");
  }
  const named = times.at(0) ?? names?.findIndex(name => COUNT.test(name)) ?? -1;
  if (named >= 0) return named;
  if (listed) return firstRows[0].length > listed.length ? 0 : -1;
  if (dateOf(firstRows[0][0])) return 0;
  const values = firstRows.map(([cell]) => figureOf(cell))
    .map(figure => (figure ? figure.value * (microsIn(figure.unit) ?? 1) : NaN));
  return values.length > 2 && firstRows[0].length > 1 && values.every((value, row) => !row || value > values[row - 1])
    ? 0
    : -1;
}

export function clockFor(heading: Heading, column: number, firstRows: string[][], sink: CaptureSink): Clock {
  const period = () => {
    if (!sink.statedRate) {
      throw new UserError("the file gives neither times nor a sample rate; add --rate, such as --rate 24M");
    }
    return 1e6 / sink.statedRate;
  };
  const [first, second] = firstRows.map(cells => cells[column]);
  // Where sigrok learns the rate late, it writes 0 for every time.
  if (column < 0 || (heading.listed && first === second)) return (_, index) => heading.start + index * period();

  const name = heading.names?.[column] ?? "";
  const namedUnit = microsIn(heading.units[column] ?? "") ?? microsIn(name);
  const areWhole = firstRows.every(cells => /^-?\d+$/.test(cells[column]));
  const isCount = !namedUnit && areWhole && (COUNT.test(name) || (!TIME.test(name) && !heading.listed));
  // Sigrok's bare "Time" is in the largest of ms, us and ns that is no longer than a sample.
  const unit =
    namedUnit ?? (isCount ? period() : heading.listed ? 1e6 / 1000 ** Math.ceil(Math.log10(1e6 / period()) / 3) : 1e6);
  const firstSecond = dateOf(first)?.seconds;
  let finest = Infinity;

  return cells => {
    const date = firstSecond === undefined ? undefined : dateOf(cells[column]);
    const figure = date?.fraction ?? figureOf(cells[column] ?? "");
    if (!figure) return NaN;
    const scale = (figure.unit && microsIn(figure.unit)) || unit;
    if (figure.value && figure.step * scale < finest) sink.tick((finest = figure.step * scale));
    return figure.value * scale + (date ? (date.seconds - Number(firstSecond)) * 1e6 : isCount ? heading.start : 0);
  };
}
