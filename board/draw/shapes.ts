import type { Digit, Position } from "HT1621";
import { readFont } from "./fonts";
import { SEVEN, segmentsOf } from "./segments";

export const FONTS = { seven: readFont("seven"), fourteen: readFont("fourteen") };

export function familyOf(digit: Digit): keyof typeof FONTS {
  return segmentsOf(digit) === SEVEN ? "seven" : "fourteen";
}

/** The positions that show a character on a digit. Undefined unless they light exactly its segments. */
export function positionsShowing(digit: Digit, character: string): Position[] | undefined {
  const mask = FONTS[familyOf(digit)].get(character) ?? 0;
  const isWanted = (bit: number) => ((mask >> bit) & 1) === 1;
  const positions = segmentsOf(digit).map(segment => digit[segment]);
  const lit = positions.filter((position, bit): position is Position => !!position && isWanted(bit));
  const isLit = (position?: Position) => !!position && lit.some(each => String(each) === String(position));
  return positions.every((position, bit) => isLit(position) === isWanted(bit)) ? lit : undefined;
}
