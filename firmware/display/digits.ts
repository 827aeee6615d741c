// @part digits
// Calls that reach for single digits, by their index in the panel.
import type * as Api from "HT1621";
import { checkWhole, choose, fail } from "../check";
import { isWhole } from "../natives";
import { digitsIn } from "./awkward";
import { canShow, widened, withTies } from "./font";
import { Glyph, Mark, Trait, type Glass, type Strip } from "./glass";
import { beforeDraw } from "./prepare";

export function cellOfDigit(glass: Glass, digit: number): number {
  if (!glass.rows.length) fail("this panel has no digits, only icons");
  if (!isWhole(digit, glass.cellOf.length - 1)) checkWhole(digit, "digit", 0, glass.cellOf.length - 1);
  return glass.cellOf[digit];
}

export function rowOfCell(glass: Glass, cell: number): Strip {
  let row = 0;
  while (cell >= glass.rows[row].first + glass.rows[row].count) row++;
  return glass.rows[row];
}

/** The bits that show a digit's colon. @inline */
function colonOf(traits: number): number {
  return Mark.Colon | (traits & Trait.SharedDot ? Mark.Point : 0);
}

/** Lights or darkens one point or colon. Where a digit has no colon, its point stands in. */
export function setMark(glass: Glass, mark: Trait.Point | Trait.Colon, digit: number, lit: unknown): void {
  const cell = cellOfDigit(glass, digit);
  const traits = glass.traits[cell];
  const bus = glass.core.bus;
  if (typeof lit != "boolean") choose(lit, "lit", [true, false, 1, 0]);
  if (!(traits & (mark | Trait.Point))) {
    const able = describeRows(glass).map(row => row.points.concat(mark == Trait.Colon ? row.colons : []));
    fail(`digit ${digit} has no ${mark == Trait.Colon ? "colon or " : ""}point. The digits that have one are: ${([] as number[]).concat.apply([], able).join(", ") || "none"}`);
  }
  const bits = traits & mark & Trait.Colon ? colonOf(traits) : Mark.Point;
  beforeDraw(glass);
  bus.cells[cell] = lit ? bits : 0;
  bus.paint({ first: cell, count: 1 }, ~bits);
}

/** In `mask`, the point and the colon follow the last segment. */
export function setSegments(glass: Glass, digit: number, mask: number): void {
  const cell = cellOfDigit(glass, digit);
  const traits = glass.traits[cell];
  const kind = glass.kinds[traits >> Trait.KindShift];
  const bus = glass.core.bus;
  checkWhole(mask, "mask", 0, kind.wide ? 0xffff : 0x1ff);
  let bits = withTies(kind, kind.wide ? mask : (mask & 127) | ((mask >> 7) << Mark.PointBit));
  if (bits & Mark.Colon) bits |= colonOf(traits);
  beforeDraw(glass, rowOfCell(glass, cell).row);
  bus.cells[cell] = bits;
  bus.paint({ first: cell, count: 1 });
}

/** Where a panel has both families of digit, the mask is of 7 segments. */
export function setGlyph(glass: Glass, character: string, mask: number): void {
  if (typeof character != "string" || character.length != 1 || character > "\xFF" || "\0 .,:".includes(character)) {
    fail("character must be one byte other than space . , :");
  }
  const isNarrow = glass.kinds.some(kind => !kind.wide);
  checkWhole(mask, "mask", 1, isNarrow ? 127 : Mark.Point - 1);
  for (const kind of glass.kinds) {
    const shape = kind.wide && isNarrow ? widened(mask) : mask;
    kind.font[character.charCodeAt(0)] = canShow(kind, shape) ? shape : Glyph.None;
  }
}

export function describeRows(glass: Glass): Api.Row[] {
  const rows: Api.Row[] = [];
  for (const row of glass.rows) {
    rows.push({ digits: digitsIn(glass, row, -1), points: digitsIn(glass, row, row.points), colons: digitsIn(glass, row, row.colons) });
  }
  return rows;
}
