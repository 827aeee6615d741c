// What the lines above a table's first sample say about it.
import { UserError } from "../host/errors";
import { cellsOf, figureOf, microsIn, type Separator } from "./cells";
import { parseRate } from "./source";

export interface Heading {
  /** One for each column, if there is a row of them. */
  names?: string[];
  /** One for each column, from a row of their own or from brackets in the names. "" where there is none. */
  units: string[];
  /** The channels that sigrok lists in a comment. */
  listed?: string[];
  /** In Hz; NaN if it is not given. */
  rate: number;
  /** The time of the first sample, in microseconds, for a table that numbers its rows. */
  start: number;
}

const ANALYSER_TABLE = /start_time|packet id|analy[sz]er name|decoded protocol|^id[,;] *time|[,;] *"?\d+:spi/i;
const UNIT = /^[[(]?(m?v|volts?|\w*seconds?|[munµμ]?s|sequence|logic|value|-|)[\])]?$/i;

export function refuseAnalyserTable(line: string): void {
  if (!ANALYSER_TABLE.test(line)) return;
  throw new UserError(
    "this is an analyser's table of decoded values, and not the levels on the wires; export the raw data instead",
  );
}

/** The text after a label such as "Sample rate:" or "tInc =", anywhere in the lines. */
function labelled(lines: string[], label: string): string {
  const pattern = new RegExp(
    `\\b(?:${label})"?\\s*(?:\\(\\w+\\))?\\s*[:=,;\\t]\\s*"?(?:[a-z]+\\d*:)?\\s*` +
      `([+-]?\\d+(?:[.,]\\d+)?(?:e[+-]?\\d+)?\\s*[a-zµμ/]*)`,
    "i",
  );
  return lines.map(line => pattern.exec(line)?.[1]).find(Boolean) ?? "";
}

function microsOf(text: string | undefined): number {
  const figure = figureOf(text ?? "");
  return figure ? figure.value * (microsIn(figure.unit) ?? 1e6) : NaN;
}

/** `width` is how many cells a row of samples has. */
export function readHeading(lines: string[], separator: Separator, width: number): Heading {
  const rows = lines.filter(line => !/^[;#]/.test(line))
    .map(line => cellsOf(line, separator))
    .filter(cells => cells.length >= width);
  const hasUnits = rows.length > 1 && rows[rows.length - 1].slice(0, width).every(cell => UNIT.test(cell));
  const unitRow = hasUnits ? rows.pop() : undefined;
  const nameRow = rows.at(-1);
  const names = nameRow?.slice(0, width);
  const unitOf = (name: string, column: number) =>
    (unitRow?.[column] || (/[[(]\s*([^\s\])]+)\s*[\])]/.exec(name)?.[1] ?? /^time[\s_/]+(\S+)$/i.exec(name)?.[1] ??
      "")).replace(/[[\]()]/g, "");

  // Some oscilloscopes name these two in the row of names, and give them below.
  const below = (name: RegExp) => unitRow?.[nameRow?.findIndex(cell => name.test(cell)) ?? -1];
  const interval = microsOf(below(/^increment$/i) ?? labelled(lines, "sample ?(?:interval|period)|t ?inc|x?increment"));
  return {
    names,
    units: names?.map(unitOf) ?? [],
    listed: lines.map(line => /Channels \(\d+\/\d+\): (.*)/.exec(line)?.[1].split(", ")).find(Boolean),
    rate: parseRate(labelled(lines, "sampl(?:e|ing) ?rate")) || 1e6 / interval,
    start: microsOf(below(/^start$/i) ?? labelled(lines, "t0|start")) || 0,
  };
}
