// From what the user types to labels, and from labels to a panel.
import type { Bias, Digit, Panel, Position, Segment } from "HT1621";
import { FOURTEEN, segmentsOf, SEVEN } from "../config/segments";
import { UserError } from "../errors";
import panelSchema from "../schemas/panel.schema.json";
import type { Labels } from "./answers";

const PART = /^(\d+)([a-m]|g1|g2|dp|colon)$/;
const ICON = "icon ";
/** The order of a digit's keys in the file. */
const KEYS = [...SEVEN, ...FOURTEEN.slice(6), "dp", "colon"];

export function positionOf(key: string): Position {
  return key.split(",").map(Number);
}

/** The label for an answer. Throws if the answer cannot be one. */
export function parseLabel(answer: string, digits: number): string {
  if (/^(|-|nothing|none)$/i.test(answer)) return "";
  if (!/^\d/.test(answer)) {
    const name = answer.replace(/^icon +/i, "");
    const { pattern, description } = panelSchema.properties.icons.propertyNames;
    if (!new RegExp(pattern).test(name)) throw new UserError(description);
    return ICON + name;
  }
  const words = answer.toLowerCase().replace(/(\d) +(?=[a-z.:])/g, "$1").replace(/:/g, "colon").replace(/\./g, "dp").split(/[ ,]+/);
  const parts = words.map(word => PART.exec(word)).map((part, index) => {
    if (!part) throw new UserError(`"${words[index]}" is no segment. Give a digit's number and a-g, g1, g2, h-m, dp or colon; or "icon ${answer}".`);
    if (Number(part[1]) < 1 || Number(part[1]) > digits) throw new UserError(`The digits count from 1 to ${digits}.`);
    return Number(part[1]) + part[2];
  }).sort().reverse();
  if (parts.length > 1 && parts.join(" ") !== `${parseInt(parts[0])}dp ${parseInt(parts[0])}colon`) {
    throw new UserError('One position lights one segment. Only a point can double as a dot of its colon, as in "2dp 2colon".');
  }
  return parts.join(" ");
}

/** Throws if a label names what another position has, or mixes 7 and 14 segments. */
export function checkIsNew(label: string, labels: Labels): void {
  const names = (each: string) => (each.startsWith(ICON) ? [each] : each.split(" ").filter(part => part && !part.endsWith("colon")));
  const kindOf = (part: string) => (/^\d+g$/.test(part) ? 7 : /^\d+(g1|g2|[h-m])$/.test(part) ? 14 : NaN);
  for (const [key, other] of Object.entries(labels)) {
    if (names(label).some(name => names(other).includes(name))) {
      throw new UserError(`${label} is already at [${key}]. If that was the mistake, type "redo ${other}".`);
    }
    if (parseInt(label) === parseInt(other) && kindOf(label) + kindOf(other) === 21) {
      throw new UserError(`A digit has either g, or g1, g2 and h-m, and this one has ${other}. If that was the mistake, type "redo ${other}".`);
    }
  }
}

export function digitsOf(labels: Labels, count: number): Digit[] {
  const digits = Array.from({ length: count }, (): Digit => ({}));
  for (const [key, label] of Object.entries(labels)) {
    for (const part of label.startsWith(ICON) ? [] : label.split(" ")) {
      const [, number, name] = PART.exec(part) ?? [];
      const digit = digits[Number(number) - 1] as Digit | undefined;
      if (!digit) continue;
      if (name !== "colon") digit[name as Segment] = positionOf(key);
      // The dot that doubles as the point is the lower one, and comes first.
      else digit.colon = label.includes("dp") ? [positionOf(key), ...(digit.colon ?? [])] : [...(digit.colon ?? []), positionOf(key)];
    }
  }
  return digits.map(digit => Object.fromEntries(Object.entries(digit).sort(([a], [b]) => KEYS.indexOf(a) - KEYS.indexOf(b))));
}

export function missingSegments(digit: Digit): Segment[] {
  return segmentsOf(digit).filter(segment => !digit[segment]);
}

export function countDigits(rows: number[]): number {
  return rows.reduce((sum, size) => sum + size, 0);
}

/** The indices of each row's digits. */
export function rowMembers(rows: number[]): number[][] {
  return rows.map((size, row) => Array.from({ length: size }, (_, index) => countDigits(rows.slice(0, row)) + index));
}

export function panelOf(labels: Labels, bias: Bias, commons: number, rows: number[]): Panel {
  const icons = Object.entries(labels).filter(([, label]) => label.startsWith(ICON));
  return {
    bias,
    commons,
    digits: digitsOf(labels, countDigits(rows)),
    ...(rows.length > 1 && { rows: rowMembers(rows) }),
    icons: Object.fromEntries(icons.map(([key, label]) => [label.slice(ICON.length), positionOf(key)])),
  };
}

/** JSON with a line for each digit and each icon. */
export function formatPanel({ digits, icons = {}, rows, bias, commons }: Panel, schema: string): string {
  const json = JSON.stringify;
  const block = (lines: string[]) => lines.map(line => `\n    ${line}`).join() + (lines.length ? "\n  " : "");
  return `{\n  ${[
    `"$schema": ${json(schema)}`,
    `"bias": ${json(bias)}`,
    `"commons": ${commons}`,
    `"digits": [${block(digits.map(digit => json(digit).replace(/[:,]/g, "$& ")))}]`,
    ...(rows ? [`"rows": ${json(rows)}`] : []),
    `"icons": {${block(Object.entries(icons).map(([name, position]) => `${json(name)}: [${position.join(", ")}]`))}}`,
  ].join(",\n  ")}\n}\n`;
}
