import type * as Api from "HT1621";
import { isWhole } from "../natives";
import { checkPrint, printAwkward } from "./awkward";
import { show } from "./draw";
import type { Glass, Strip } from "./glass";
import { layNumber } from "./number";
import { layText } from "./text";

/** `print` for the rows of a display, or for a field. */
export function printer(glass: Glass, strips: Strip[]): Api.Display["print"] {
  return (value, given) => {
    let strip = strips[0];
    let decimals = given as number | undefined;
    let align: string | undefined;
    let zeros = false;
    let unit = "";
    if (given && typeof given == "object") {
      decimals = undefined;
      for (const key in given) {
        const option = given[key as keyof Api.PrintOptions];
        if (key == "decimals") decimals = option as number;
        else if (key == "row" && typeof option == "number") strip = strips[option];
        else if (key == "unit" && typeof option == "string") unit = option.replace("\xC2\xB0", "\xB0");
        else if (key == "zeros" && typeof option == "boolean") zeros = option;
        else if (key == "align" && (option === "left" || option === "right")) align = option;
        else checkPrint(given, strips.length);
      }
    }
    if (!strip || (decimals !== undefined && !isWhole(decimals, 20))) checkPrint(given, strips.length);

    let shown = false;
    if (typeof value == "number") {
      const room = unit ? strip.size - unit.length : strip.size;
      if (room > 0) shown = layNumber(strip, value, decimals, align == "left", zeros, unit, room);
    } else if (typeof value == "string") {
      const minus = !!strip.sign && value[0] == "-";
      shown = layText(strip, minus ? value.substr(1) : value, align == "right", unit, minus);
    }
    if (!shown) return printAwkward(glass, strip, value, { decimals, align: align as Api.PrintOptions["align"], zeros, unit });
    show(glass, strip);
    return true;
  };
}
