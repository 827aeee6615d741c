import { Glyph, type Strip } from "../glass";

const enum Code {
  Zero = 48,
}

/** True if a number is no further from zero than one that reduced digits can show, such as 99900 on ###00. */
export function isInRange(strip: Strip, value: number, unit: string): boolean {
  let highest = 0;
  for (let digit = value < 0 && !strip.signs ? strip.minusPad.length : 0; digit < strip.size - unit.length; digit++) {
    const font = strip.otherFonts![digit] || strip.font;
    let numeral = 9;
    while (numeral && font[Code.Zero + numeral] == Glyph.None) numeral--;
    highest = 10 * highest + numeral;
  }
  return Math.abs(value) <= highest;
}
