// @part awkward
// What `print` and `time` do when a value does not go on the glass as it stands.
import type * as Api from "HT1621";
import { checkOptions, checkWhole, choose, fail } from "../check";
import { bitOf } from "../natives";
import { drawLetters, isWhollyDrawn, show } from "./draw";
import { Glyph, type Glass, type Strip } from "./glass";
import { printer } from "./print";
import { layText } from "./text";

export function checkRow(row: unknown, rows: number): number {
  if (!rows) fail("this panel has no digits, only icons");
  return checkWhole(row, "row", 0, rows - 1);
}

/** Throws if the second argument of `print` is wrong. */
export function checkPrint(given: number | Api.PrintOptions | undefined, rows: number): void {
  const options = checkOptions<Api.PrintOptions>(typeof given == "number" ? { decimals: given } : given, "options", {
    decimals: 0, row: 0, align: "left", zeros: false, unit: "",
  });
  checkWhole(options.decimals, "decimals", 0, 20);
  checkRow(options.row, rows);
  choose(options.align, "align", ["left", "right"]);
  choose(options.zeros, "zeros", [false, true]);
  if (typeof options.unit != "string") fail("unit must be a string");
}

/** Text as one byte for each character. Throws if a character is in none of the panel's fonts. */
export function plainText(glass: Glass, text: string): string {
  let plain = "";
  // The degree sign may arrive as two bytes of UTF-8, or inside a string that Espruino marks as UTF-8.
  for (const character of text.split("\xC2\xB0").join("\xB0")) {
    const code = character.charCodeAt(0);
    let isKnown = ".,:".includes(character);
    for (const kind of glass.kinds) if (code < 256 && kind.font[code] != Glyph.None) isKnown = true;
    if (!isKnown) fail(`there is no glyph for "${character}" (code ${code}) on this panel; add one with glyph()`);
    plain += String.fromCharCode(code);
  }
  return plain;
}

/** Shows text or a unit that only needed tidying, or Hi, Lo or dashes. Else it throws, and says why. */
export function printAwkward(glass: Glass, strip: Strip, value: unknown, options: Api.PrintOptions): boolean {
  const isText = typeof value == "string";
  if (!isText && typeof value != "number" && value !== null) fail("value must be a number or a string, or null for no reading");
  const givenUnit = options.unit!;
  const unit = plainText(glass, givenUnit);
  const text = isText ? plainText(glass, value) : "";
  if (unit.length >= strip.size) fail(`unit must be shorter than the ${strip.size} digits that it shares with the value`);
  drawLetters(strip, unit.padStart(strip.size), false);
  if (!isWhollyDrawn(strip)) fail(`the last digits cannot show the unit "${unit}"`);

  if (!isSame(unit, givenUnit) || (isText && !isSame(text, value))) {
    options.unit = unit;
    return printer(glass, [strip])(isText ? text : value, options);
  }
  if (isText) refuseText(glass, strip, text, strip.size - unit.length);
  if (value === null || isNaN(value as number) || !layText(strip, (value as number) < 0 ? "Lo" : "Hi", options.align != "left", unit, false)) drawDashes(strip, unit);
  show(glass, strip);
  return false;
}

/** True if two strings are stored as the same bytes. @inline */
function isSame(one: string, other: string): boolean {
  return E.toArrayBuffer(one).byteLength == E.toArrayBuffer(other).byteLength;
}

/** A dash on each digit that can show one. */
export function drawDashes(strip: Strip, unit: string): void {
  drawLetters(strip, unit.padStart(strip.size, "-"), false);
  for (let digit = 0; digit < strip.size; digit++) if (strip.cells[digit] == Glyph.None) strip.cells[digit] = 0;
}

/** The panel's indices of those digits of a strip that are in `mask`. */
export function digitsIn(glass: Glass, strip: Strip, mask: number): number[] {
  const digits: number[] = [];
  const first = strip.first + strip.count - strip.size;
  for (let digit = 0; digit < strip.size; digit++) if (bitOf(mask, digit)) digits.push(glass.cellOf.indexOf(first + digit));
  return digits;
}

/** @inline */
function refuseText(glass: Glass, strip: Strip, text: string, room: number): void {
  let length = strip.sign && text[0] == "-" ? -1 : 0;
  let needsLetter = true;
  let hasMarks = false;
  for (const character of text) {
    const isMark = ".,:".includes(character);
    if (!isMark || needsLetter) length++;
    needsLetter = isMark;
    hasMarks = hasMarks || isMark;
  }
  if (length > room) fail(`"${text}" is too long for ${room} digits; try scroll()`);
  const points = digitsIn(glass, strip, strip.points).join(", ") || "none";
  const colons = strip.colons ? `, and with a colon: ${digitsIn(glass, strip, strip.colons).join(", ")}` : "";
  const marks = hasMarks ? ` The points cannot all be placed. Counting from 0, the digits with a point are: ${points}${colons}.` : "";
  fail(`"${text}" does not fit this glass.${marks}${strip.otherFonts ? " Some digits lack segments, and show only some characters." : ""}`.slice(0, -1));
}
