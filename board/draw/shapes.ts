import type { Digit, Position } from "HT1621";
import { readFont } from "./fonts";
import { bitOf, isWide, segmentsOf } from "./segments";

export const FONTS = { seven: readFont("seven"), fourteen: readFont("fourteen") };

export function fontOf(digit: Digit): keyof typeof FONTS {
  return isWide(digit) ? "fourteen" : "seven";
}

/** A 7-segment shape on 14 segments: g stands for g1 and g2. */
export function widened(mask: number): number {
  return mask | ((mask & 64) << 1);
}

/** Undefined unless the positions light exactly the segments of the mask. */
function positionsLighting(digit: Digit, mask: number): Position[] | undefined {
  const segments = segmentsOf(digit).map(name => ({ position: digit[name], isWanted: !!((mask >> bitOf(digit, name)) & 1) }));
  const lit = segments.flatMap(({ position, isWanted }) => (position && isWanted ? [position] : []));
  const isLit = (position?: Position) => !!position && lit.some(each => String(each) === String(position));
  return segments.every(({ position, isWanted }) => isLit(position) === isWanted) ? lit : undefined;
}

/** The mask that shows a character on a digit. A reduced digit of 14 segments may have to take the 7-segment shape. */
export function shapeOn(digit: Digit, character: string): number | undefined {
  const second = isWide(digit) && /[a-z\d]/i.test(character) ? FONTS.seven.get(character) : undefined;
  return [FONTS[fontOf(digit)].get(character) ?? 0, ...second ? [widened(second)] : []]
    .find(mask => positionsLighting(digit, mask));
}

/** The positions that show a character on a digit, if it can show it. */
export function positionsShowing(digit: Digit, character: string): Position[] | undefined {
  const mask = shapeOn(digit, character);
  return mask === undefined ? undefined : positionsLighting(digit, mask);
}
