// Where the chips differ.
import type { ChipOptions } from "HT1621";
import type { Timing } from "../bus/bus";
import { Command } from "./commands";

/** The HT1621's figures are the slowest of any sheet. @inline */
export function slowestTiming(): Timing {
  return [3.34, 6.67];
}

/** @inline */
export function timingOf(options: ChipOptions): Timing {
  const model = options.model || "HT1621";
  const isAtFiveVolts = options.vdd! >= 4.5;
  // The figures for 3 V also serve, at any supply, the models whose sheets we have not seen.
  let timing = slowestTiming();
  if (isAtFiveVolts && ["HT1621", "HT1621B", "CS1621"].includes(model)) timing = [1.67, 3.34];
  // At 3 V these allow RD 1.667 us as well, but their data takes 2 us to become valid.
  if (model == "CMS1621" || model == "TM1621B") timing = isAtFiveVolts ? [1, 1] : [1.667, 2];
  return timing;
}

/** The CS1621's sheet gives the two tone codes the other way round from the rest. @inline */
export function lowToneOf(options: ChipOptions): number {
  return options.model == "CS1621" ? Command.Tone4k : Command.Tone2k;
}

/** @inline */
export function clockOf(options: ChipOptions): number {
  return options.clock == "crystal" ? Command.Xtal32k : options.clock == "external" ? Command.Ext256k : Command.Rc256k;
}
