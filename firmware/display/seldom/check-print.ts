// Finds the words for a print that cannot be done.
import type * as Api from "HT1621";
import { checkOptions, checkWhole, choose } from "../../checks/check";
import { fail, refuse } from "../../checks/fail";
import { drawLetters, finishLetters } from "../draw";
import type { Glass, Strip } from "../glass";
import { checkGlyphs } from "./check-characters";
import { checkIndex, listDigits } from "./check-digits";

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
  if (length > room) fail(`"${text}" is too long for ${room} digits; try scroll()`);

  let reason = `"${text}" does not fit this glass`;
  if (pieces.length) {
    reason += ". Counting from 0, the digits with points are " + listDigits(glass, strip, strip.pointMask);
    reason += ", and with colons " + listDigits(glass, strip, strip.colonMask);
  }
  fail(strip.otherFonts ? reason + ". Some digits lack segments" : reason);
}
