import type * as Api from "HT1621";
import { isWhole } from "../natives";
import { show } from "./draw";
import { layFallback } from "./fallback/fallback";
import { cellAt, kindOf, type Glass, type Strip } from "./glass";
import { layNumber } from "./number";
import { checkPrint, refuseText } from "./errors/print";
import { layText, tidy } from "./text";

export function print(glass: Glass, value?: number | string | null, given?: number | Api.PrintOptions): boolean {
  let strip = glass.strips[0];
  let decimals = given as number | undefined;
  let unit = "";
  let align: Api.PrintOptions["align"];
  let zeros: boolean | undefined;
  if (given && typeof given == "object") {
    decimals = undefined;
    for (const key in given) {
      const option = given[key as keyof Api.PrintOptions];
      if (key == "decimals") decimals = option as number;
      else if (key == "row" && typeof option == "number") strip = glass.strips[option];
      else if (key == "unit" && typeof option == "string") unit = option;
      else if (key == "zeros" && typeof option == "boolean") zeros = option;
      else if (key == "align" && (option === "left" || option === "right")) align = option;
      else if (option !== undefined) checkPrint(glass, given);
    }
  }
  if (!strip || (decimals !== undefined && !isWhole(decimals, 20))) checkPrint(glass, given);
  let suffix = unit;
  if (unit) {
    unit = tidy(unit);
    suffix = setApart(glass, strip, unit);
  }

  let isShown: boolean;
  if (typeof value == "string") {
    const text = tidy(value);
    if (unit && !/\d$/.test(text)) suffix = unit;
    const minus = strip.signs > 0 && text[0] == "-";
    isShown = layText(strip, minus ? text.substr(1) : text, align == "right", suffix, minus);
    if (!isShown) refuseText(glass, strip, text, unit, suffix);
  } else {
    isShown = layNumber(strip, typeof value == "number" ? value : NaN, decimals, align, zeros, suffix);
    if (!isShown) layFallback(glass, strip, value, align, unit, suffix);
  }
  show(glass.core, strip);
  return isShown;
}

/** The unit as it must follow a numeral: after a blank if it starts like one, since 25g reads as 259. @inline */
function setApart(glass: Glass, strip: Strip, unit: string): string {
  const kind = kindOf(glass, cellAt(strip, strip.size - unit.length));
  return kind.numerals.includes(kind.font[unit.charCodeAt(0)]) ? " " + unit : unit;
}
