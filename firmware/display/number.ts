import { bytesOf, translate } from "../natives";
import { Mark, Trait, type Row } from "./panel";

// Looked up once: finding a built-in takes longer than calling it.
const round = Math.round;

/** Puts text, whose characters have glyphs, in the row's cells. The spaces blank the rest of the longest row. */
export function draw(row: Row, text: string): void {
  translate(bytesOf(text + "                  "), row.cells, row.font || ((code, cell) => row.fonts[row.traits[cell] & Trait.Wide][code]));
}

/**
 * Puts a number with just so many decimals in the row's cells, if it fits. It reaches to cell `end`,
 * padded with `zeros` if asked. With `trim` it also refuses a trailing zero.
 */
export function fitNumber(row: Row, value: number, places: number, end: number, zeros?: unknown, trim?: unknown): boolean {
  // 1.005 is stored, and parsed by Espruino, a few units of the last place off. The nudge restores the tie.
  // The power of ten is parsed, because Espruino's Math.pow(10, n) is not exact.
  let units = (value < 0 ? -value : value) * +("1e" + places);
  units = round(units < 1e12 ? units * 1.000000000000002 : units);
  // A double holds 15 decimal digits.
  if (!(end && units < 1e15) || (trim && !(units % 10))) return false;
  const sign = value < 0 && units ? "-" : "";
  const text = (sign + ("" + units).padStart(zeros && end - sign.length > places ? end - sign.length : places + 1, "0")).padStart(end);
  if (text[end]) return false;
  draw(row, text);
  if (places) row.cells[end - places - 1] |= Mark.Point;
  return true;
}

/**
 * Puts a number in the row's cells, or `Hi`, `Lo` or dashes, for which it returns false.
 * Without `decimals` it takes as many as fit, less trailing zeros.
 */
export function layNumber(row: Row, value: number, decimals?: number, left?: boolean, zeros?: unknown): boolean {
  const size = row.ends[0];
  for (let places = decimals === undefined ? (value % 1 ? size : 0) : decimals; places >= 0; places--) {
    const last = row.ends[places];
    for (let end = left && !zeros ? places + 1 : last; end && end <= last; end++) {
      if ((!places || row.traits[end - places - 1] & Mark.Point) &&
        fitNumber(row, value, places, end, zeros, places && decimals === undefined)) return true;
    }
  }
  draw(row, isNaN(value) ? "-".repeat(size) : (value < 0 ? "Lo" : "Hi").padStart(left ? 0 : size));
  return false;
}
