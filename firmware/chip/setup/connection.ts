// The checks of connect's arguments.
import type * as Api from "HT1621";
import { checkNumber, checkOptions, checkPin, choose } from "../../checks/check";
import { fail, refuse } from "../../checks/fail";
import { Family, Models } from "../../family";

/** Throws if an argument is wrong. Returns the lines that are wired, with CS first. */
export function checkConnection(givenPins: Api.Pins, givenOptions?: Api.ChipOptions): Api.Pins {
  const pins = checkPins(givenPins);
  const options = checkOptions<Required<Api.ChipOptions>>(givenOptions, "options", {
    model: Models.Default, vdd: 3.3, clock: "rc", bus: "auto", refresh: 0,
  });
  checkModel(options.model);
  checkNumber(options.vdd, "vdd", Family.Commons > 4 ? 2.7 : 2.4, options.model == "CMS1621" ? 5.5 : 5.2);
  choose(options.clock, "clock", Family.HasCrystal ? ["crystal", "rc", "external"] : ["rc", "external"]);
  choose(options.bus, "bus", ["auto", "portable"]);
  if (options.refresh !== 0) checkNumber(options.refresh, "refresh", 100, 864e5);
  return pins;
}

/** @inline */
function checkPins(given: Api.Pins): Api.Pins {
  if (given instanceof Pin) refuse("pins", "one object, {cs: ..., wr: ..., data: ...}");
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
  const models = Models.All;
  if (!models.split(", ").includes(model)) {
    if (("" + model).lastIndexOf(Models.OtherNumber) >= 0) fail("that model needs the module HT" + Models.OtherNumber);
    refuse(/162[03-9]/.test("" + model) ? `the ${model} is another chip, so model` : "model", "one of " + models);
  }
}
