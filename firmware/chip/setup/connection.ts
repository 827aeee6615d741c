// The checks of connect's arguments.
import type * as Api from "HT1621";
import { checkNumber, checkOptions, choose } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { checkPin } from "../../checks/pin";

/** Throws if an argument is wrong. Returns the lines that are wired, with CS first. */
export function checkConnection(givenPins: Api.Pins, givenOptions?: Api.ChipOptions): Api.Pins {
  const pins = checkPins(givenPins);
  const options = checkOptions<Required<Api.ChipOptions>>(givenOptions, "options", {
    model: "HT1621", vdd: 3.3, clock: "rc", bus: "auto", refresh: 0,
  });
  checkModel(options.model);
  checkNumber(options.vdd, "vdd", 2.4, options.model == "CMS1621" ? 5.5 : 5.2);
  choose(options.clock, "clock", ["crystal", "rc", "external"]);
  choose(options.bus, "bus", ["auto", "portable"]);
  if (options.refresh !== 0) checkNumber(options.refresh, "refresh", 100, 864e5);
  return pins;
}

/** @inline */
function checkPins(given: Api.Pins): Api.Pins {
  const named = checkOptions<Record<keyof Api.Pins, Pin | undefined>>(given, "pins", {
    cs: undefined, wr: undefined, data: undefined, rd: undefined, irq: undefined,
  });
  const pins = {} as Api.Pins;
  for (const line of Object.keys(named) as (keyof Api.Pins)[]) {
    const isOptional = line == "rd" || line == "irq";
    if (!isOptional || named[line] !== undefined) pins[line] = checkPin(named[line], "pins." + line, pins);
  }
  return pins;
}

/** @inline */
function checkModel(model: string): void {
  const models = "HT1621, HT1621B, CS1621, CMS1621, TM1621B, HT1621D, TM1621, TM1621C, TM1621D, ET1621, VK1621";
  if (!models.split(", ").includes(model)) {
    const isRelative = /162[02-9]/.test("" + model);
    refuse(isRelative ? `the ${model} is another chip, so model` : "model", "one of " + models);
  }
}
