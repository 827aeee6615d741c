// @part awkward
// What `print` and `time` do when a value does not go on the glass as it stands.
import type * as Api from "HT1621";
import { checkOptions, checkWhole, choose } from "../check";
import { fail, refuse } from "../fail";
import { bytesOf, isArray } from "../natives";
import { checkIndex, listDigits } from "./digits";
import { drawLetters, finishLetters } from "./draw";
import { Glyph, type Glass, type Strip } from "./glass";
import { print } from "./print";
import { layText } from "./text";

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

/** Throws if an argument of `time` is wrong. */
export function checkTime(glass: Glass, time: readonly number[], given?: Api.TimeOptions): void {
  if (!isArray(time) || time.length < 2 || time.length > 3) refuse("time", "an array of two or three numbers");
  for (let part = 0; part < time.length; part++) checkWhole(time[part], `time[${part}]`, 0, part ? 99 : 1e9);
  const options = checkOptions<Api.TimeOptions>(given, "options", { row: 0, colon: true, zeros: false });
  checkIndex(options.row, "row", glass.strips.length);
}

/** Text as one byte for each character. Throws if a character is in none of the panel's fonts. */
export function plainText(glass: Glass, text: string): string {
  let plain = "";
  // The degree sign may arrive as two bytes of UTF-8, or inside a string that Espruino marks as UTF-8.
  for (const character of text.split("\xC2\xB0").join("\xB0")) {
    const code = character.charCodeAt(0);
    let isKnown = ".,:".includes(character);
    for (const kind of glass.kinds) if (code < 256 && kind.font[code] != Glyph.None) isKnown = true;
    if (!isKnown) fail(`this panel has no glyph for "${character}" (code ${code}); add one with glyph()`);
    plain += String.fromCharCode(code);
  }
  return plain;
}

/**
 * Draws Hi, Lo or dashes for a number, or throws and says why a text cannot be shown.
 * If the text or the unit only needed tidying, it returns the print to try in their place.
 */
export function printAwkward(glass: Glass, strip: Strip, value: unknown, options: Api.PrintOptions): (() => boolean) | undefined {
  const isText = typeof value == "string";
  if (!isText && typeof value != "number" && value !== null) refuse("value", "a number or a string, or null");
  const given = (isText ? value : "") + options.unit!;
  const unit = plainText(glass, options.unit!);
  const text = isText ? plainText(glass, value) : "";
  if (unit.length >= strip.size) refuse("unit", `shorter than ${strip.size} digits`);
  if (!layText(strip, "", false, unit)) fail(`the last digits cannot show the unit "${unit}"`);

  if (bytesOf(given).byteLength != bytesOf(text + unit).byteLength) {
    options.unit = unit;
    options.row = glass.strips.indexOf(strip);
    return print.bind(null, glass, isText ? text : value, options);
  }
  if (isText) refuseText(glass, strip, text, strip.size - unit.length);
  if (value === null || isNaN(value as number) || !layText(strip, (value as number) < 0 ? "Lo" : "Hi", options.align != "left", unit)) drawDashes(strip, unit);
}

/** A dash on each digit that can show one. */
export function drawDashes(strip: Strip, unit: string): void {
  const dashes = unit.padStart(strip.size, "-");
  drawLetters(strip, dashes);
  finishLetters(strip, dashes);
  for (let digit = 0; digit < strip.size; digit++) if (strip.cells[digit] == Glyph.None) strip.cells[digit] = 0;
}

/** @inline */
function refuseText(glass: Glass, strip: Strip, text: string, room: number): void {
  const pieces = text.split(/[.,:]/);
  let length = pieces.pop()!.length - (text[0] == "-" ? strip.signs : 0);
  for (const piece of pieces) length += piece.length || 1;
  if (length > room) fail(`"${text}" is too long for ${room} digits; try scroll()`);
  const marks = `. Counting from 0, the digits with points are ${listDigits(glass, strip, strip.pointMask)}, and with colons ${listDigits(glass, strip, strip.colonMask)}`;
  fail(`"${text}" does not fit this glass${pieces.length ? marks : ""}${strip.otherFonts ? ". Some digits lack segments" : ""}`);
}
