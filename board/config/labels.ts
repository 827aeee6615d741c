// Labels are the words for what a position lights, in the mapper and in a table. A panel is made from them.
import type { Bias, Digit, Panel, Position, Segment } from "HT1621";
import { HALVES, STROKES, type Stroke } from "../draw/segments";
import { UserError } from "../host/errors";
import panelSchema from "../schemas/panel.schema.json";

/** By "SEG,COM": such as "3a", "1b 1c", "2dp 2colon" or "icon battery1", and "" where nothing lit. */
export type Labels = Record<string, string>;

export const ICON = "icon ";
export const MOST_DIGITS = panelSchema.properties.digits.maxItems;
const MARKS = ["dp", "colon", "minus"];
/** The order of a digit's keys in the file. */
const KEYS = [...STROKES, ...MARKS];
/** A digit's number, and one of its segments or marks. */
export const PART = new RegExp(`^(\\d+)(${KEYS.join("|")})$`);

export function positionOf(key: string): Position {
  return key.split(",").map(Number);
}

/** The parts of a label, such as "1b" and "1c". An icon's label is one part. */
export function partsOf(label: string): string[] {
  return label.startsWith(ICON) ? [label] : label.split(" ").filter(Boolean);
}

export function iconLabel(answer: string): string {
  const name = answer.replace(/^icon +/i, "");
  const { pattern, description } = panelSchema.properties.icons.propertyNames;
  if (!new RegExp(pattern).test(name)) throw new UserError(description);
  return ICON + name;
}

function refuseBackwards(answer: string, digits: number): void {
  const [, name, number] = /^([a-m]|dp|colon) *(\d+)$/i.exec(answer) ?? [];
  if (!(Number(number) >= 1 && Number(number) <= digits)) return;
  throw new UserError(
    `Did you mean "${number}${name.toLowerCase()}"? The digit's number comes first. For an icon of this name, ` +
    `type "icon ${answer}".`,
  );
}

function canShare(parts: { number: number; name: string }[], rows: number[]): boolean {
  const names = parts.map(({ name }) => name);
  if (names.every(name => name === "colon")) {
    return rowMembers(rows).some(members => parts.every(({ number }) => members.includes(number - 1)));
  }
  const areWholeSegments = names.every(name => !MARKS.includes(name) && !HALVES.includes(name as Stroke));
  return (areWholeSegments || names.join() === "dp,colon") && parts.every(({ number }) => number === parts[0].number);
}

/** The label for an answer, on glass with so many digits in each row. Throws if the answer cannot be one. */
export function parseLabel(answer: string, rows: number[]): string {
  const digits = countDigits(rows);
  if (/^(|-|nothing|none)$/i.test(answer)) return "";
  refuseBackwards(answer, digits);
  if (!/^\d/.test(answer)) return iconLabel(answer);
  const words = answer.toLowerCase()
    .replace(/\b(\d+) +(?=[a-z.:-])/g, "$1")
    .replace(/:/g, "colon")
    .replace(/\./g, "dp")
    .replace(/-/g, "minus")
    .split(/[ ,/]+/);
  const parts = [...new Set(words)].map(word => {
    const [, number, name] = PART.exec(word) ?? [];
    if (!name) {
      throw new UserError(
        `"${word}" is no segment. Give a digit's number and a-m, g1, g2, a1, a2, d1, d2, dp, colon or minus; or "icon ${answer}".`,
      );
    }
    if (Number(number) < 1 || Number(number) > digits) throw new UserError(`The digits count from 1 to ${digits}.`);
    if (name === "minus" && !rowMembers(rows).some(([first]) => first + 1 === Number(number))) {
      throw new UserError("Only the first digit of a row has a minus. Name any other as an icon.");
    }
    return { number: Number(number), name };
  }).sort((one, other) => KEYS.indexOf(one.name) - KEYS.indexOf(other.name) || one.number - other.number);
  if (parts.length > 1 && !canShare(parts, rows)) {
    throw new UserError(
      "One position can light several whole segments of one digit, a point and its colon, or colons of one row. " +
      "Name any other mix as an icon.",
    );
  }
  return parts.map(({ number, name }) => number + name).join(" ");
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
