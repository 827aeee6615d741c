// The families of chip. The driver is built once for each, from the file of the same name in firmware/families/.
import type { Bias, ChipOptions, Model, Panel, Position } from "HT1621";
import { UserError } from "./host/errors";

export interface Family {
  name: "HT1621" | "HT1622";
  models: readonly Model[];
  /** Each drive that it offers. The usual one comes first. */
  biases: readonly Bias[];
  commons: readonly number[];
  /** How many nibbles of RAM it has. */
  addresses: number;
  hasCrystal: boolean;
  lowestVolts: number;
  /** The panel of a profile that names none. */
  usualPanel: string;
}

export const SEGS = 32;

export const FAMILIES: readonly Family[] = [
  {
    name: "HT1621",
    models: ["HT1621", "HT1621B", "HT1621D", "CS1621", "CMS1621", "TM1621", "TM1621B", "TM1621C", "TM1621D", "ET1621", "VK1621"],
    biases: ["1/3", "1/2"], commons: [4, 3, 2], addresses: 32, hasCrystal: true, lowestVolts: 2.4, usualPanel: "pdc-6x1",
  },
  {
    name: "HT1622",
    models: ["HT1622", "TM1622"],
    biases: ["1/4"], commons: [8], addresses: 64, hasCrystal: false, lowestVolts: 2.7, usualPanel: "dm8ba10",
  },
];

/** The model that --model names, if it is given. */
export function modelOption(given: string | undefined): Model | undefined {
  const all = FAMILIES.flatMap(({ models }) => models);
  const model = all.find(each => each === given?.toUpperCase());
  if (given !== undefined && !model) throw new UserError(`--model must be one of ${all.join(", ")}.`);
  return model;
}

export function familyOfModel(model: Model | undefined): Family | undefined {
  return FAMILIES.find(({ models }) => model && models.includes(model));
}

export function familyOfPanel(panel: Pick<Panel, "commons">): Family {
  return FAMILIES.find(({ commons }) => commons.includes(panel.commons)) ?? FAMILIES[0];
}

/** The family of a profile, or of one of its displays. */
export function familyOf({ options, panel }: { options: ChipOptions; panel: Panel }): Family {
  return familyOfModel(options.model) ?? familyOfPanel(panel);
}

/** The model to hold a display to. Undefined stands for the slowest of the HT1621's family. */
export function simulatedModel({ options, panel }: { options: ChipOptions; panel?: Panel }): Model | undefined {
  const family = panel && familyOfPanel(panel);
  return options.model ?? (family === FAMILIES[0] ? undefined : family?.name);
}

/** Where a position lies in a RAM of so many addresses. An HT1622 has two for each SEG, with four COMs in each. */
export function placeOf([seg, com]: Position, addresses: number): { address: number; mask: number } {
  return addresses === 2 * SEGS ? { address: 2 * seg + (com >> 2), mask: 1 << (com & 3) } : { address: seg, mask: 1 << com };
}

/** The RAM that lights these positions alone. */
export function ramShowing(positions: readonly Position[], { addresses }: Family): Uint8Array {
  const ram = new Uint8Array(addresses);
  for (const { address, mask } of positions.map(position => placeOf(position, addresses))) ram[address] |= mask;
  return ram;
}
