import type { Digit, Panel, Position } from "HT1621";
import { placeOf } from "../families";
import { bitOf, segmentsOf } from "./segments";
import { fontOf, FONTS, shapeOn, widened } from "./shapes";

export function isLit(ram: ArrayLike<number>, position: Position | undefined): boolean {
  const place = position && placeOf(position, ram.length);
  return !!place && (ram[place.address] & place.mask) !== 0;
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
  .map(([mask, letter]) => [widened(mask), letter] as const);

const READINGS = { seven: readings(FONTS.seven), fourteen: new Map([...SECOND_SHAPES, ...readings(FONTS.fourteen)]) };

/** A digit's lit segments, with bit 0 for a. It is -1 where only half of a or of d is lit. */
export function maskOn(digit: Digit, ram: ArrayLike<number>): number {
  const maskOf = (lit: boolean) => segmentsOf(digit).filter(name => isLit(ram, digit[name]) === lit)
    .reduce((bits, name) => bits | (1 << bitOf(digit, name)), 0);
  return maskOf(true) & maskOf(false) ? -1 : maskOf(true);
}

/** A shape that is in no font reads as U+FFFD. */
export function characterOn(digit: Digit, ram: ArrayLike<number>): string {
  const mask = maskOn(digit, ram);
  const reading = READINGS[fontOf(digit)].get(mask) ?? "\uFFFD";
  // On a reduced digit, a numeral may have taken the shape of a letter.
  return (/[\d ]/.test(reading) ? undefined : [..."0123456789"].find(numeral => shapeOn(digit, numeral) === mask)) ?? reading;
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
