// The cells of a table: how a line divides into them, and what each may hold.

export const SEPARATORS = ["\t", ";", ",", /\s+/];
export type Separator = (typeof SEPARATORS)[number];

export function cellsOf(text: string, separator: Separator): string[] {
  // A spreadsheet quotes a cell that has a decimal comma.
  const unquoted = text.includes('"')
    ? text.replace(/"([^"]*)"/g, (_, cell: string) => cell.replace(/(?<=\d),(?=\d)/, ".").replaceAll(",", " "))
    : text;
  const cells = unquoted.split(separator).map(cell => cell.trim());
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

const MICROS: [RegExp, number][] = [
  [/^(s|secs?|seconds?)$/i, 1e6], [/^(ms|milliseconds?)$/i, 1e3], [/^([uµμ\uFFFD]s|microseconds?)$/i, 1],
  [/^(ns|nanoseconds?)$/i, 1e-3], [/^(ps|picoseconds?)$/i, 1e-6],
];

/** The microseconds in a unit of time. */
export function microsIn(unit: string): number | undefined {
  return MICROS.find(([pattern]) => pattern.test(unit))?.[1];
}

export interface Figure {
  value: number;
  /** What its last digit stands for, such as 0.001. */
  step: number;
  unit: string;
}

const GROUPED = /^[+-]?\d{1,3}(\s\d{3})*([.,](\d{3}\s)*\d{1,3})?\s*\D?s$/;
const FIGURE = /^([+-]?(?=[.,]?\d)\d*)(?:[.,](\d*))?(?:e([+-]?\d+))?\s*([munpµμ\uFFFD]?[sv])?$/i;

/** A number with a point or a comma, and perhaps with a unit of time or of voltage. */
export function figureOf(cell: string): Figure | undefined {
  // ScanaStudio writes figures in groups of three, as in "1.050 000 ms".
  const found = FIGURE.exec(cell) ?? (GROUPED.test(cell) ? FIGURE.exec(cell.replace(/(?<=\d)\s(?=\d)/g, "")) : null);
  if (!found) return undefined;
  const [, whole, fraction = "", exponent = "0", unit = ""] = found;
  return { value: Number(`${whole}.${fraction}0e${exponent}`), step: 10 ** (Number(exponent) - fraction.length), unit };
}

const DATE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,](\d+))?(Z|[+-]\d\d:?\d\d)?$/;

/** A date and time. Its fraction is apart, since one double cannot hold nanoseconds since 1970. */
export function dateOf(cell: string): { seconds: number; fraction: Figure } | undefined {
  const found = DATE.exec(cell);
  if (!found) return undefined;
  const [, day, time, fraction = "", zone = "Z"] = found;
  return {
    seconds: Date.parse(`${day}T${time}${zone}`) / 1000,
    fraction: { value: Number(`0.${fraction}0`), step: 10 ** -fraction.length, unit: "s" },
  };
}

/** True for a cell that says that there was no data. */
export function isMissing(cell: string | undefined): boolean {
  return !cell || /^(x|nan)$/i.test(cell);
}

/** True if the first cells could be a time and three levels, or a word of levels. Later ones may hold remarks. */
export function areSamples(cells: string[]): boolean {
  const isValue = (cell: string) => isMissing(cell) || !!figureOf(cell) || /^(0[xb][\da-f ]+|[\da-f]+)$/i.test(cell);
  const [first = "", ...levels] = cells.slice(0, 4);
  // With three plain levels it is a sample even if its time is damaged, which is then reported.
  if (levels.length === 3 && levels.every(cell => /^[01]$/.test(cell))) return true;
  return !!(figureOf(first) ?? dateOf(first) ?? /^0[xb]/i.exec(first)) && levels.every(isValue);
}
