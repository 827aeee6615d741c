import type * as Api from "HT1621";
import type { Timing } from "../bus/bus";
import { checkNumber } from "../check";
import { refuse } from "../fail";
import { Command } from "./commands";

export interface ModelFacts {
  timing: Timing;
  lowTone: number;
}

/** @inline */
export function modelFacts(model: Api.Model, vdd: number): ModelFacts {
  const holtek: Api.Model[] = ["HT1621", "HT1621B", "CS1621"];
  const quicker: Api.Model[] = ["CMS1621", "TM1621B"];
  const unseen: Api.Model[] = ["HT1621D", "TM1621", "TM1621C", "TM1621D", "ET1621", "VK1621"];
  const models = holtek.concat(quicker, unseen);
  if (!models.includes(model)) {
    const isRelative = /162[02-9]/.test("" + model);
    refuse(isRelative ? `the ${model} is another chip, which is not supported; model` : "model", "one of " + models.join(", "));
  }
  const five = checkNumber(vdd, "vdd", 2.4, model == "CMS1621" ? 5.5 : 5.2) >= 4.5;
  // The slowest figures of any sheet. They also serve the models whose sheets we have not seen.
  let timing: Timing = [3.34, 6.67];
  if (five && holtek.includes(model)) timing = [1.67, 3.34];
  // At 3 V these allow RD 1.667 us as well, but their data takes 2 us to become valid.
  if (quicker.includes(model)) timing = five ? [1, 1] : [1.667, 2];
  // The CS1621's sheet gives the two tone codes the other way round from the rest.
  return { timing, lowTone: model == "CS1621" ? Command.Tone4k : Command.Tone2k };
}
