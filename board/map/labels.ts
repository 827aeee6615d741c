// From what the user types to labels, and from labels to a panel.
import type { Bias, Digit, Panel, Position, Segment } from "HT1621";
import { FOURTEEN, SEVEN } from "../draw/segments";
import { UserError } from "../host/errors";
import panelSchema from "../schemas/panel.schema.json";
import type { Labels } from "./answers";
import { Doubt } from "./refusal";

const PART = /^(\d+)([a-m]|g1|g2|dp|colon|minus)$/;
export const ICON = "icon ";
const MARKS = ["dp", "colon", "minus"];
/** The order of a digit's keys in the file. */
const KEYS = [...SEVEN, ...FOURTEEN.slice(6), ...MARKS];

export function positionOf(key: string): Position {
  return key.split(",").map(Number);
}

/** The parts of a label, such as "1b" and "1c". An icon's label is one part. */
export function partsOf(label: string): string[] {
  return label.startsWith(ICON) ? [label] : label.split(" ").filter(Boolean);
}

function iconLabel(answer: string, digits: number): string {
  const slip = /^([a-m]|dp|colon) *(\d+)$/i.exec(answer);
  if (slip && Number(slip[2]) >= 1 && Number(slip[2]) <= digits) {
    throw new UserError(
      `Did you mean "${slip[2]}${slip[1].toLowerCase()}"? The digit's number comes first. For an icon of this name, ` +
      `type "icon ${answer}".`,
    );
  }
  const name = answer.replace(/^icon +/i, "");
  const { pattern, description } = panelSchema.properties.icons.propertyNames;
  if (!new RegExp(pattern).test(name)) throw new UserError(description);
  return ICON + name;
}

/** The label for an answer, on glass with so many digits in each row. Throws if the answer cannot be one. */
export function parseLabel(answer: string, rows: number[]): string {
  const digits = countDigits(rows);
  if (/^(|-|nothing|none)$/i.test(answer)) return "";
  if (!/^\d/.test(answer)) return iconLabel(answer, digits);
  const words = answer.toLowerCase()
    .replace(/\b(\d+) +(?=[a-z.:-])/g, "$1")
    .replace(/:/g, "colon")
    .replace(/\./g, "dp")
    .replace(/-/g, "minus")
    .split(/[ ,]+/);
  const parts = [...new Set(words)].map(word => {
    const [, number, name] = PART.exec(word) ?? [];
    if (!name) {
      throw new UserError(
        `"${word}" is no segment. Give a digit's number and a-g, g1, g2, h-m, dp, colon or minus; or "icon ${answer}".`,
      );
    }
    if (Number(number) < 1 || Number(number) > digits) throw new UserError(`The digits count from 1 to ${digits}.`);
    if (name === "minus" && !rowMembers(rows).some(([first]) => first + 1 === Number(number))) {
      throw new UserError("Only the first digit of a row has a minus. Name any other as an icon.");
    }
    return { number: Number(number), name };
  }).sort((one, other) => KEYS.indexOf(one.name) - KEYS.indexOf(other.name));
  const names = parts.map(({ name }) => name);
  const canShare = names.join() === "dp,colon" || names.every(name => !MARKS.includes(name));
  if (parts.length > 1 && !(canShare && parts.every(({ number }) => number === parts[0].number))) {
    throw new UserError(
      "One position can light several segments of one digit, or a point and its colon. Name any other mix as an icon.",
    );
  }
  return parts.map(({ number, name }) => number + name).join(" ");
}

/** Says so if an earlier label names the same as this one, or gives its digit the other number of segments. */
export function clashOf(label: string, labels: Labels): Doubt | undefined {
  const names = (each: string) => partsOf(each).filter(part => part.startsWith(ICON) || !part.endsWith("colon"));
  for (const [key, other] of Object.entries(labels)) {
    if (names(label).some(name => names(other).includes(name))) {
      return new Doubt(`${label} is already at [${key}].`, other);
    }
  }
  const ofDigit = [label, ...Object.values(labels)].flatMap(partsOf).filter(part => parseInt(part) === parseInt(label));
  const [seven, fourteen] = [/^\d+g$/, /^\d+(g1|g2|[h-m])$/].map(pattern => ofDigit.find(part => pattern.test(part)));
  if (!seven || !fourteen) return undefined;
  const other = partsOf(label).includes(seven) ? fourteen : seven;
  return new Doubt(`A digit has either g, or g1, g2 and h-m, and this one has ${other}.`, other);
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
      else digit.colon = label.includes("dp")
        ? [positionOf(key), ...(digit.colon ?? [])]
        : [...(digit.colon ?? []), positionOf(key)];
    }
  }
  return digits.map(digit =>
    Object.fromEntries(Object.entries(digit).sort(([a], [b]) => KEYS.indexOf(a) - KEYS.indexOf(b))));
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
