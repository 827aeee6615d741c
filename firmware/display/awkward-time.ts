// @part awkward
import type * as Api from "HT1621";
import { checkOptions, checkWhole, choose, fail } from "../check";
import { isArray } from "../natives";
import { checkRow, drawDashes } from "./awkward";
import { drawLetters, isWhollyDrawn } from "./draw";
import type { Strip } from "./glass";
import { separatorScore } from "./strip";

/** Throws if an argument of `time` is wrong. */
export function checkTime(time: readonly number[], given: Api.TimeOptions | undefined, rows: number): void {
  if (!isArray(time) || time.length < 2 || time.length > 3) fail("time must be an array of two or three numbers, such as [9, 5]");
  for (let part = 0; part < time.length; part++) checkWhole(time[part], `time[${part}]`, 0, part ? 99 : 1e9);
  const options = checkOptions<Api.TimeOptions>(given, "options", { row: 0, colon: true, zeros: false });
  checkRow(options.row, rows);
  choose(options.colon, "colon", [true, false]);
  choose(options.zeros, "zeros", [false, true]);
}

/**
 * Draws a time's figures in the best place that can show them, where a leading zero may be left out.
 * Returns how many digits they reach over, or draws dashes and returns 0.
 */
export function layAwkwardTime(strip: Strip, figures: string, parts: number): number {
  const choices = figures[0] == "0" && figures.length == 2 * parts ? [figures, figures.substr(1)] : [figures];
  let best = "";
  for (let end = strip.size; end > 0; end--) {
    for (const choice of choices) {
      const placed = choice.padStart(end);
      drawLetters(strip, placed.padEnd(strip.size), false);
      const isBetter = !best || separatorScore(strip, end, parts) > separatorScore(strip, best.length, parts);
      if (isBetter && !placed[end] && isWhollyDrawn(strip)) best = placed;
    }
  }
  if (best) drawLetters(strip, best.padEnd(strip.size), false);
  else drawDashes(strip, "");
  return best.length;
}
