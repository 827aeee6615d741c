// A panel from the grid of SEG by COM that an LCD's maker prints.
import type { Bias } from "HT1621";
import { stripComments } from "jsonc-parser";
import { printable, UserError } from "../../host/errors";
import { shownPath } from "../../host/paths";
import { FAMILIES, SEGS, type Family } from "../../families";
import { ICON, iconLabel, MOST_DIGITS, panelOf, parseLabel, partsOf, type Labels } from "../labels";
import type { PanelReading } from "../panel";
import { faultsOf } from "../panel-rules";
import { readGrid, type Entry } from "./grid";
import { linesOf, Problem, type Line } from "./lines";
import { partsIn, wordProblems } from "./words";

const MOST_SHOWN = 20;

export function isTable(text: string): boolean {
  return /com\W?\d|\bseg/i.test(text) && !/^\s*\{|"digits"\s*:/i.test(stripComments(text));
}

/** The line that starts with a word such as "bias", and the rest of it. */
function settingIn(lines: Line[], word: string): { line: Line; value: string } | undefined {
  const settings = lines.flatMap(line => {
    const value = new RegExp(`^${word}\\b[\\s:=]*(.*)`, "i").exec(line.cells.map(({ text }) => text).join(" ").replaceAll('"', "").trim())?.[1];
    return value === undefined ? [] : [{ line, value }];
  });
  if (settings.length > 1) throw new Problem(`"${word}" is given twice. Remove one.`, settings[1].line.number);
  return settings.at(0);
}

/** Such as "11-10 / 9 8 7". */
function parseRows(value: string, line: number): number[][] {
  const rows = value.replace(/ *[-\u2013] */g, "-").split("/").map(row => row.trim().split(/[ ,]+/).flatMap(word => {
    const [, from, to = from] = /^(\d\d?)(?:-(\d\d?))?$/.exec(word) ?? [];
    if (!from) throw new Problem('give each row\'s digits from the left, as in "rows 1-4 / 5-10" or "rows 4 3 2 1".', line);
    const span = Number(to) - Number(from);
    return Array.from({ length: Math.abs(span) + 1 }, (_, index) => Number(from) + index * Math.sign(span));
  }));
  const twice = rows.flat().find((digit, index, all) => all.indexOf(digit) !== index);
  if (twice !== undefined) throw new Problem(`digit ${twice} is listed twice. Remove one.`, line);
  return rows;
}

function digitProblems(entries: Entry[], order: number[], rowsLine?: number): Problem[] {
  const firstOf = (digit: number) => entries.find(entry => partsIn(entry)?.some(part => part.digit === digit));
  const used = [...new Set(entries.flatMap(entry => partsIn(entry) ?? []).map(({ digit }) => digit))];
  const cure = 'List the digits from the left on a line such as "rows 0-3"';
  return [
    ...used.filter(digit => !order.includes(digit)).map(digit =>
      new Problem(`digit ${digit} is in no row. ${cure}, or write "icon ${firstOf(digit)?.text}".`, firstOf(digit)?.line)),
    ...order.filter(digit => !used.includes(digit)).map(digit =>
      new Problem(`the table has no digit ${digit}. ${rowsLine ? "Take it out of the rows" : cure}.`, rowsLine)),
    ...order.length > MOST_DIGITS ? [new Problem(`a panel has ${MOST_DIGITS} digits at most.`, rowsLine)] : [],
  ];
}

/** The mapper's labels, with the digits counted from 1 in reading order, and COM from 0. */
function labelsOf(entries: Entry[], rows: number[][], lowestCom: number, problems: Problem[]): Labels {
  const labels: Labels = {};
  const firstLines = new Map<string, number>();
  for (const entry of entries) {
    const { seg, com, text, line } = entry;
    const key = `${seg},${com - lowestCom}`;
    try {
      const parts = partsIn(entry)?.map(({ digit, name }) => `${rows.flat().indexOf(digit) + 1}${name}`);
      const label = parts ? parseLabel(parts.join(" "), rows.map(row => row.length)) : iconLabel(text);
      if (seg >= SEGS) throw new UserError(`It is on SEG ${seg}, and the chip has SEG 0 to ${SEGS - 1}.`);
      if (key in labels) throw new UserError(`SEG ${seg}, COM ${com} has a cell already. Correct the SEG numbers.`);
      // Each dot of a colon may have a position of its own.
      for (const part of partsOf(label).filter(each => each.startsWith(ICON) || !each.endsWith("colon"))) {
        const cure = parts ? "Correct one of the two" : "Give one another name, or write - if it is no icon";
        if (firstLines.has(part)) throw new UserError(`It is listed twice, first on line ${firstLines.get(part)}. ${cure}.`);
        firstLines.set(part, line);
      }
      labels[key] = label;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push(new Problem(`"${text}": ${error.message}`, line));
    }
  }
  return labels;
}

/** A chip that drives more commons than the glass has serves all the same. */
function driveOf(coms: number[]): { family: Family; commons: number } {
  const count = new Set(coms).size;
  const family = FAMILIES.find(({ commons }) => count <= commons[0]);
  if (family && count > 1 && Math.max(...coms) - Math.min(...coms) < count) {
    return { family, commons: family.commons.includes(count) ? count : family.commons[0] };
  }
  throw new Problem(`the table has COM ${[...new Set(coms)].join(", ")}. It needs 2 to 8 of them, with no number left out.`);
}

function readLines(lines: Line[], problems: Problem[]): PanelReading | undefined {
  const [givenBias, givenRows] = [settingIn(lines, "bias"), settingIn(lines, "rows?")];
  const { entries, coms } = readGrid(lines.filter(line => line !== givenBias?.line && line !== givenRows?.line));
  if (!entries.length) throw new Problem("the table has headings, but nothing under them.");
  const { family: { biases }, commons } = driveOf(coms);
  const bias = (givenBias?.value.replace(/ /g, "") ?? biases[0]) as Bias;
  if (!biases.includes(bias)) {
    problems.push(new Problem(`with ${commons} commons, write "bias ${biases.join('" or "bias ')}".`, givenBias?.line.number));
  }
  problems.push(...wordProblems(entries));
  const highest = Math.min(Math.max(0, ...entries.flatMap(entry => partsIn(entry) ?? []).map(({ digit }) => digit)), MOST_DIGITS);
  const rows = givenRows ? parseRows(givenRows.value, givenRows.line.number) : highest ? parseRows(`1-${highest}`, 0) : [];
  if (!problems.length) problems.push(...digitProblems(entries, rows.flat(), givenRows?.line.number));
  if (problems.length) return undefined;

  const panel = panelOf(labelsOf(entries, rows, Math.min(...coms), problems), bias, commons, rows.map(row => row.length));
  for (const { place: [, index], message } of problems.length ? [] : faultsOf(panel)) {
    problems.push(new Problem(`digit ${rows.flat()[Number(index)]}: ${message}.`));
  }
  const assumed = [
    ...givenBias ? [] : [`the bias is taken to be ${bias} (add a line such as "bias ${biases.at(-1)}" to set it)`],
    ...givenRows || highest < 2 ? [] : [`the digits are taken to be one row, from the left (add a line such as "rows ${highest}-1" to set that)`],
  ];
  return { panel, warnings: assumed.length ? [`${assumed.join(", and ")}.`] : [] };
}

export function readTable(text: string, file: string): PanelReading {
  const problems: Problem[] = [];
  let reading: PanelReading | undefined;
  try {
    reading = readLines(linesOf(text), problems);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    problems.push(error);
  }
  const name = shownPath(file);
  if (reading && !problems.length) return { ...reading, warnings: reading.warnings.map(warning => `In ${name}, ${warning}`) };
  const shown = problems.length > MOST_SHOWN ? [...problems.slice(0, MOST_SHOWN - 1), ...problems.slice(-1)] : problems;
  throw new UserError([
    ...shown.map(({ line, message }) => `${name}${line ? `:${line}` : ""}: ${message}`.split("\n").map(printable).join("\n")),
    ...problems.length > shown.length ? [`and ${problems.length - shown.length} more`] : [],
  ].join("\n"));
}
