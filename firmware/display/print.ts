// @part print
import type * as Api from "HT1621";
import { isWhole } from "../natives";
import { checkPrint, printAwkward } from "./awkward";
import { show } from "./draw";
import type { Glass } from "./glass";
import { layNumber } from "./number";
import { layText } from "./text";

/** @quick */
export function print(glass: Glass, value: number | string | null, given?: number | Api.PrintOptions): boolean {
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

  let shown: boolean | undefined;
  if (typeof value == "number") {
    shown = layNumber(strip, value, decimals, align == "left", zeros, unit);
  } else if (typeof value == "string") {
    const minus = strip.signs > 0 && value[0] == "-";
    shown = layText(strip, minus ? value.substr(1) : value, align == "right", unit, minus);
  }
  if (!shown) {
    const retry = printAwkward(glass, strip, value, { decimals, align, zeros, unit });
    if (retry) return retry();
  }
  show(glass.core, strip);
  return !!shown;
}
