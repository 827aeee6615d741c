import type { ChipOptions } from "HT1621";
import type { Timing } from "../bus/bus";
import { checkNumber, choose } from "../check";

export interface Model extends Timing {
  /** CS1621's sheet gives the two tone codes the other way round from the rest. */
  swapsTones: boolean;
}

export function modelOf(options: ChipOptions): Model {
  // With no model named, the HT1621's figures serve: they are the slowest.
  const model = choose(options.model, "model", ["HT1621", "CS1621", "CMS1621", "TM1621B"], 0);
  const vdd = options.vdd === undefined ? 3.3 : options.vdd;
  checkNumber(vdd, "vdd", 2.4, model == 2 ? 5.5 : 5.2);
  const halves = [
    // WR, RD in microseconds
    [3.34, 6.67], // HT1621, CS1621
    [1.67, 3.34], // the same from 4.5 V
    [1.667, 2], // CMS1621, TM1621B, whose data takes 2 us to become valid
    [1, 1], // the same from 4.5 V
  ][(model & 2) + (vdd < 4.5 ? 0 : 1)];
  return { writeHalf: halves[0], readHalf: halves[1], swapsTones: model == 1 };
}
