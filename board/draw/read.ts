import type { Digit, Panel, Position } from "HT1621";
import { segmentsOf } from "./segments";
import { familyOf, FONTS } from "./shapes";

export function isLit(ram: ArrayLike<number>, position: Position | undefined): boolean {
  return position !== undefined && ((ram[position[0]] >> position[1]) & 1) === 1;
}

export function hasLitColon(ram: ArrayLike<number>, digit: Digit): boolean {
  return !!digit.colon?.length && digit.colon.every(dot => isLit(ram, dot));
}

/** The digits of each row. Those that no row lists form a last one, as in the driver. */
export function rowsOf(panel: Panel): Digit[][] {
  const listed = panel.rows ?? [];
  const rest = panel.digits.filter((_, index) => !listed.flat().includes(index));
  return [...listed.map(row => row.map(index => panel.digits[index])), ...(rest.length ? [rest] : [])];
}

/** Where characters share a shape, a digit wins, then these, then the font's order. */
const USUAL_READING = "0123456789-bdot";

function readings(font: Map<string, number>): Map<number, string> {
  const characters = [...USUAL_READING, ...font.keys()].reverse();
  return new Map<number, string>([
    ...characters.map(character => [font.get(character) ?? 0, character] as const), [0, " "],
  ]);
}

/** A letter that a reduced 14-segment digit cannot show takes its 7-segment shape, with g as g1 and g2. */
const SECOND_SHAPES = [...readings(FONTS.seven)].filter(([, character]) => /[a-z]/i.test(character))
  .map(([mask, letter]) => [mask | ((mask & 64) << 1), letter] as const);

const READINGS = { seven: readings(FONTS.seven), fourteen: new Map([...SECOND_SHAPES, ...readings(FONTS.fourteen)]) };

/** A digit's lit segments, with bit 0 for a. */
export function maskOn(digit: Digit, ram: ArrayLike<number>): number {
  return segmentsOf(digit).reduce((bits, segment, bit) => bits | (Number(isLit(ram, digit[segment])) << bit), 0);
}

/** A shape that is in no font reads as U+FFFD. */
export function characterOn(digit: Digit, ram: ArrayLike<number>): string {
  return READINGS[familyOf(digit)].get(maskOn(digit, ram)) ?? "\uFFFD";
}

export function signOn(digit: Digit, ram: ArrayLike<number>): string {
  return isLit(ram, digit.minus) ? "-" : "";
}

export function markOn(digit: Digit, ram: ArrayLike<number>): string {
  return hasLitColon(ram, digit) ? ":" : isLit(ram, digit.dp) ? "." : "";
}

/** What each row reads as. A separate minus adds a character only while it is lit. */
export function readRows(panel: Panel, ram: ArrayLike<number>): string[] {
  return rowsOf(panel).map(row =>
    row.map(digit => signOn(digit, ram) + characterOn(digit, ram) + markOn(digit, ram)).join(""));
}

export function litIcons(panel: Panel, ram: ArrayLike<number>): string[] {
  return Object.entries(panel.icons ?? {}).filter(([, position]) => isLit(ram, position)).map(([name]) => name);
}
