// What the glass reads as, where RAM is only partly known and the font is another driver's.
import type { Digit, Panel, Position } from "HT1621";
import { placeOf } from "../families";
import { readNumerals } from "../draw/fonts";
import { segmentsOf } from "../draw/segments";
import { characterOn, litIcons, markOn, maskOn, rowsOf, signOn } from "../draw/read";
import { fontOf } from "../draw/shapes";

export const UNKNOWN = "?";

const NUMERALS = { seven: readNumerals("seven"), fourteen: readNumerals("fourteen") };

/**
 * A 6 without its top is also a b, and a 9 without its foot a q. They are numerals unless they stand among letters
 * alone.
 */
function charactersOf(row: Digit[], ram: Uint8Array): string[] {
  const characters = row.map(digit => characterOn(digit, ram));
  const numerals = row.map(digit => NUMERALS[fontOf(digit)].get(maskOn(digit, ram)));
  const shapes = characters.map((character, place) => {
    if (/\d/.test(character) || (numerals[place] && !/[a-z]/i.test(character))) return "1";
    return /[069]/.test(numerals[place] ?? "") ? "?" : /[a-z]/i.test(character) ? "a" : " ";
  }).join("");
  const settled = shapes.replace(/[1?]+/g, (run, at: number) =>
    (run.includes("1") || (shapes[at - 1] !== "a" && shapes[at + run.length] !== "a") ? "1".repeat(run.length) : run));
  return characters.map((character, place) => (settled[place] === "1" ? (numerals[place] ?? character) : character));
}

/** `known` tells which addresses the capture has set. */
export function describeGlass(panel: Panel, ram: Uint8Array, known: boolean[]): { text: string; hasUnknown: boolean } {
  const areKnown = (positions: (Position | undefined)[]) =>
    positions.every(position => !position || known[placeOf(position, ram.length).address]);
  const isKnown = (digit: Digit) => areKnown(segmentsOf(digit).map(segment => digit[segment]));
  const rows = rowsOf(panel).map(row => {
    const characters = charactersOf(row, ram);
    const shown = row.map((digit, place) => (isKnown(digit) ? characters[place] : UNKNOWN));
    return `"${row.map((digit, place) => signOn(digit, ram) + shown[place] + markOn(digit, ram)).join("")}"`;
  });
  const hasUnknown = !panel.digits.every(isKnown);
  const lacksMarks =
    !hasUnknown && !panel.digits.every(digit => areKnown([digit.dp, digit.minus, ...(digit.colon ?? [])]));
  return {
    hasUnknown,
    text: [
      "glass", ...rows, ...litIcons(panel, ram), ...(lacksMarks ? ["(a point or a sign is not known)"] : []),
    ].join(" "),
  };
}
