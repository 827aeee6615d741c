// The simulated chip takes its figures from the datasheets, and nothing from the driver.
import type { Model } from "HT1621";

/** Shortest times, in microseconds. */
export interface Limits {
  wrHalf: number;
  rdHalf: number;
  /** From RD falling until DATA is valid. */
  rdValid: number;
  csHigh: number;
}

export const DATA_SETUP_AND_HOLD = 0.12;
export const CS_SETUP_AND_HOLD = 0.1;
/** No sheet gives a longest pulse. This is the slowest known in a shipping product. */
export const LONGEST_WR_HALF = 100;

/** With no model, the slowest figure of each kind. */
export function limitsOf(model: Model | undefined, vdd: number): Limits {
  const five = vdd >= 4.5;
  const holtek = { wrHalf: five ? 1.67 : 3.34, rdHalf: five ? 3.34 : 6.67, rdValid: 0, csHigh: 0.25 };
  const titan = { wrHalf: five ? 1 : 1.667, rdHalf: five ? 1 : 1.667, rdValid: five ? 1 : 2, csHigh: 4 };
  if (model === undefined) return { ...holtek, rdValid: titan.rdValid, csHigh: titan.csHigh };
  if (["HT1621", "HT1621B", "CS1621"].includes(model)) return holtek;
  // With no sheet to go by, the slowest figures of any sheet at any supply.
  return ["CMS1621", "TM1621B"].includes(model) ? titan : limitsOf(undefined, 3);
}
