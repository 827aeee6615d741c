// The simulated chip takes its figures from the datasheets, and nothing from the driver.
import type { Model } from "HT1621";

/** Shortest times, in microseconds. */
export interface Limits {
  wrHalf: number;
  rdHalf: number;
  /** From RD falling until DATA is valid. */
  rdValid: number;
  csHigh: number;
  dataSetup: number;
  edges: typeof SHEET_EDGES;
  /** The longest that WR may stay low or high. */
  longestWrHalf: number;
}

/** The shortest times around a frame's edges, by the 1621's own sheets. */
export const SHEET_EDGES = { csSetup: 0.1, csHold: 0.1, dataHold: 0.12 };
/** Holtek's later sheet for the HT1622 asks for more, so this project's driver is held to these. */
export const DRIVER_EDGES = { csSetup: 0.6, csHold: 0.7, dataHold: 0.5 };
/** The 1621's sheets give no longest pulse, so this has the longest that is known in a shipping product. */
const OF_EVERY_1621 = { dataSetup: 0.12, edges: SHEET_EDGES, longestWrHalf: 100 };
const OF_1622 = { csHigh: 0.5, dataSetup: 0.06, edges: { csSetup: 0.5, csHold: 0.7, dataHold: 0.5 }, longestWrHalf: 125 };

export function is1622(model: Model | undefined): boolean {
  return model === "HT1622" || model === "TM1622";
}

/** With no model, the slowest figure of each kind. */
export function limitsOf(model: Model | undefined, vdd: number): Limits {
  const five = vdd >= 4.5;
  const holtek = { ...OF_EVERY_1621, wrHalf: five ? 1.67 : 3.34, rdHalf: five ? 3.34 : 6.67, rdValid: 0, csHigh: 0.25 };
  const titan = { ...OF_EVERY_1621, wrHalf: five ? 1 : 1.667, rdHalf: five ? 1 : 1.667, rdValid: five ? 1 : 2, csHigh: 4 };
  if (is1622(model)) return { ...limitsOf("HT1621", model === "HT1622" ? vdd : 3), ...OF_1622 };
  if (model === undefined) return { ...holtek, rdValid: titan.rdValid, csHigh: titan.csHigh };
  if (["HT1621", "HT1621B", "CS1621"].includes(model)) return holtek;
  // With no sheet to go by, the slowest figures of any sheet at any supply.
  return ["CMS1621", "TM1621B"].includes(model) ? titan : limitsOf(undefined, 3);
}
