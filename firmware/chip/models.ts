import type { Timing } from "../bus/bus";

export const enum Model {
  HT1621,
  /** Its sheet gives the two tone codes the other way round from the rest. */
  CS1621,
  /** The only one that takes 5.5 V. */
  CMS1621,
  TM1621B,
}

export function timingOf(model: Model, vdd: number): Timing {
  const five = vdd >= 4.5;
  // At 3 V the faster two allow RD 1.667 us as well, but their data takes 2 us to become valid.
  return model < Model.CMS1621 ? (five ? [1.67, 3.34] : [3.34, 6.67]) : five ? [1, 1] : [1.667, 2];
}
