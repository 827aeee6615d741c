import type * as Api from "HT1621";
import { isArray, isWhole } from "../natives";
import { checkTime, layAwkwardTime } from "./awkward-time";
import { colonBits, drawLetters, isWhollyDrawn, show } from "./draw";
import type { Glass, Strip } from "./glass";

/** An index for times of so many figures and parts. @inline */
export function timeShape(length: number, parts: number): number {
  return 2 * length + parts - 2;
}

/** `time` for the rows of a display, or for a field. */
export function timePrinter(glass: Glass, strips: Strip[]): Api.Display["time"] {
  return (time, given) => {
    let strip = strips[0];
    let colon = true;
    let zeros = false;
    if (given !== undefined) {
      if (!given || typeof given != "object") checkTime(time, given, strips.length);
      for (const key in given) {
        const option = given[key as keyof Api.TimeOptions];
        if (key == "colon" && typeof option == "boolean") colon = option;
        else if (key == "zeros" && typeof option == "boolean") zeros = option;
        else if (key == "row" && typeof option == "number") strip = strips[option];
        else checkTime(time, given, strips.length);
      }
    }
    const parts = isArray(time) ? time.length : 0;
    if (!strip || parts < 2 || parts > 3) checkTime(time, given, strips.length);

    let figures = "";
    for (const part of time) {
      if (!isWhole(part, figures ? 99 : 1e9)) checkTime(time, given, strips.length);
      figures += part < 10 && (figures || zeros) ? "0" + part : part;
    }
    let end = strip.timeEnds[timeShape(figures.length, parts)];
    if (end) drawLetters(strip, figures.padStart(end).padEnd(strip.size), false);
    if (!end || (strip.otherFonts && !isWhollyDrawn(strip))) end = layAwkwardTime(strip, figures, parts);
    if (end && colon) {
      strip.cells[end - 3] |= colonBits(strip, end - 3);
      if (parts > 2) strip.cells[end - 5] |= colonBits(strip, end - 5);
    }
    show(glass, strip);
    return end > 0;
  };
}
