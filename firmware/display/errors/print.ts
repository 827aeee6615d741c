// Finds out why a print cannot be done.
import type * as Api from "HT1621";
import { checkOptions, checkWhole, choose } from "../../checks/check";
import { fail, refuse } from "../../checks/fail";
import { drawLetters, finishLetters } from "../draw";
import { Glyph, type Glass, type Strip } from "../glass";
import { hasEveryCall } from "./advice";
import { checkGlyphs } from "./characters";
import { checkIndex, listDigits } from "./digits";

const enum Code {
  Zero = 48,
}

/** Throws if the second argument of `print` is wrong. */
export function checkPrint(glass: Glass, given?: number | Api.PrintOptions): void {
  const options = checkOptions<Api.PrintOptions>(typeof given == "number" ? { decimals: given } : given, "options", {
    decimals: 0, row: 0, align: "left", zeros: false, unit: "",
  });
  checkWhole(options.decimals, "decimals", 0, 20);
  checkIndex(options.row, "row", glass.strips.length);
  choose(options.align, "align", ["left", "right"]);
  if (typeof options.unit != "string") refuse("unit", "a string");
}

export function refuseUnit(glass: Glass, strip: Strip, unit: string): never {
  checkGlyphs(glass, unit);
  if (unit.length >= strip.size) refuse("unit", `shorter than ${strip.size} digits`);
  fail(`the last digits cannot show the unit "${unit}"`);
}

/** `suffix` is the unit, with the blank that it may need. */
export function refuseText(glass: Glass, strip: Strip, text: string, unit: string, suffix: string): never {
  const room = strip.size - suffix.length;
  const unitAlone = unit.padStart(strip.size, " ");
  drawLetters(strip, unitAlone);
  if (unit.length >= strip.size || !finishLetters(strip, unitAlone)) refuseUnit(glass, strip, unit);
  checkGlyphs(glass, text);

  const pieces = text.split(/[.,:]/);
  let length = pieces.pop()!.length - (text[0] == "-" ? strip.signs : 0);
  for (const piece of pieces) length += piece.length || 1;
  if (length > room) {
    fail(`"${text}" is too long for ${room} digits${+text ? "; give a number" : hasEveryCall ? "; try scroll()" : ""}`);
  }

  let reason = `"${text}" does not fit this glass`;
  if (pieces.length) {
    reason += ". Counting from 0, the digits with points are " + listDigits(glass, strip, strip.pointMask);
    reason += ", and with colons " + listDigits(glass, strip, strip.colonMask);
  }
  fail(strip.otherFonts ? reason + ". Some digits lack segments" : reason);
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
