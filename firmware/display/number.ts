import { translate } from "../translate";
import { Mark, type Row } from "./panel";

// Looked up once: finding a built-in takes longer than calling it.
const round = Math.round;
const bytesOf = E.toArrayBuffer;

/** Written out, because Espruino's Math.pow(10, n) is not exact. */
const POWERS = new Float64Array([1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14]);

const enum Limit {
  MaxDecimals = 14,
  /** A double holds 15 decimal digits. */
  Exact = 1e15,
}

/** Draws `text`, which must have glyphs, so that it ends after `end` cells. */
function draw(row: Row, text: string, end: number): void {
  translate(bytesOf(text.padStart(end) + "                 ") as unknown as Uint8Array, row.cells, row.shapes);
}

/**
 * Puts a number in the row's cells, or `Hi`, `Lo` or dashes, for which it returns false.
 * Without `decimals` it takes as many as fit, less trailing zeros.
 */
export function layNumber(row: Row, value: number, decimals?: number, left?: boolean, zeros?: boolean): boolean {
  const magnitude = value < 0 ? -value : value;
  for (let places = decimals === undefined ? (magnitude % 1 ? row.size - 1 : 0) : decimals; places >= 0; places--) {
    let end = row.ends[places];
    // 1.005 is stored, and parsed by Espruino, a few units of the last place off. The nudge restores the tie.
    const scaled = magnitude * POWERS[places];
    const units = round(scaled + (scaled < 1e12 ? scaled * 2e-15 : 0));
    if (!(end && units < Limit.Exact) || (decimals === undefined && places && !(units % 10))) continue;
    const sign = value < 0 && units ? "-" : "";
    const text = sign + ("" + units).padStart(zeros ? Math.max(end - sign.length, places + 1) : places + 1, "0");
    if (text.length > end) continue;
    if (left) for (end = text.length; places && !(row.traits[end - places - 1] & Mark.Point); ) end++;
    draw(row, text, end);
    if (places) row.cells[end - places - 1] |= Mark.Point;
    return true;
  }
  const word = (isNaN(value) ? "-".repeat(row.size) : value < 0 ? "Lo" : "Hi").substr(0, row.size);
  draw(row, word, left ? 0 : row.size);
  return false;
}
