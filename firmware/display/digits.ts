// @part digits
// Calls that reach for single digits, by their index in the panel.
import type * as Api from "HT1621";
import { checkWhole, choose } from "../check";
import { fail, refuse } from "../fail";
import { bitOf } from "../natives";
import { colonBits } from "./draw";
import { canShow, widened, withTies } from "./font";
import { Glyph, Mark, Trait, type Glass, type Strip } from "./glass";
import { beforeDraw } from "./prepare";

/** Throws unless `index` is one of `count` digits or rows. */
export function checkIndex(index: unknown, name: string, count: number): number {
  if (!count) fail("this panel has no digits, only icons");
  return checkWhole(index, name, 0, count - 1);
}

/** Where a digit is: its cell, its row, and its place in that row. */
export interface Spot {
  cell: number;
  strip: Strip;
  place: number;
}

export function spotOf(glass: Glass, digit: number): Spot {
  const cell = glass.cellOf[digit];
  if (!cell || digit >>> 0 !== digit) checkIndex(digit, "digit", glass.cellOf.length);
  let strip!: Strip;
  for (const row of glass.strips) if (row.rowStart <= cell) strip = row;
  return { cell, strip, place: cell - strip.rowStart };
}

/** Sets one cell, but for the bits in `except`. @inline */
function paintCell(glass: Glass, cell: number, bits: number, except?: number): void {
  glass.core.link.cells[cell] = bits;
  glass.core.link.paint({ owner: glass, first: cell, span: 1 }, except);
}

/** Lights or darkens one point or colon. Where a digit has no colon, its point stands in. */
export function setMark(isColon: boolean, glass: Glass, digit: number, lit: unknown): void {
  const spot = spotOf(glass, digit);
  const strip = spot.strip;
  const able = strip.pointMask | (isColon ? strip.colonMask : 0);
  if (typeof lit != "boolean") choose(lit, "lit", [true, false, 1, 0]);
  if (!bitOf(able, spot.place)) fail(`digit ${digit} has no ${isColon ? "colon or " : ""}point. In its row these have one: ${listDigits(glass, strip, able)}`);
  const bits = isColon ? colonBits(strip, spot.place) : Mark.Point;
  beforeDraw(glass.core);
  paintCell(glass, spot.cell, lit ? bits : 0, ~bits);
}

/** In `mask`, the point and the colon follow the last segment. */
export function setSegments(glass: Glass, digit: number, mask: number): void {
  const spot = spotOf(glass, digit);
  const kind = glass.kinds[glass.traits[spot.cell] >> Trait.KindShift];
  checkWhole(mask, "mask", 0, kind.wide ? 0xffff : 0x1ff);
  let bits = withTies(kind, kind.wide ? mask : (mask & 127) | ((mask >> 7) << Mark.PointBit));
  if (bits & Mark.Colon) bits |= bitOf(spot.strip.sharedDots, spot.place) * Mark.Point;
  beforeDraw(glass.core, spot.strip.rowStart);
  paintCell(glass, spot.cell, bits);
}

/** Where a panel has both families of digit, the mask is of 7 segments. */
export function setGlyph(glass: Glass, character: string, mask: number): void {
  if (typeof character != "string" || character.length != 1 || character > "\xFF" || "\0 .,:".includes(character)) {
    refuse("character", "one byte other than space . , :");
  }
  const isNarrow = glass.kinds.some(kind => !kind.wide);
  checkWhole(mask, "mask", 1, isNarrow ? 127 : Mark.Point - 1);
  for (const kind of glass.kinds) {
    const shape = kind.wide && isNarrow ? widened(mask) : mask;
    const fits = canShow(kind, shape);
    kind.font[character.charCodeAt(0)] = fits ? shape : Glyph.None;
  }
}

/** The panel's indices of those digits of a strip that are in `mask`. */
function digitsIn(glass: Glass, strip: Strip, mask: number): number[] {
  const digits: number[] = [];
  for (let place = 0; place < strip.size; place++) if (bitOf(mask, place)) digits.push(glass.cellOf.indexOf(strip.first + strip.signs + place));
  return digits;
}

/** The same, for a message. @inline */
export function listDigits(glass: Glass, strip: Strip, mask: number): string {
  return digitsIn(glass, strip, mask).join(", ") || "none";
}

export function describeRows(glass: Glass): Api.Row[] {
  const rows: Api.Row[] = [];
  for (const strip of glass.strips) {
    const row = { digits: digitsIn(glass, strip, -1), points: digitsIn(glass, strip, strip.pointMask), colons: digitsIn(glass, strip, strip.colonMask) };
    rows.push(row);
  }
  return rows;
}
