// The features that a build has kept. board/driver/lists.ts writes this module, from features.json.
import type * as Api from "HT1621";
import type { ProcessorFinder } from "./bus/thumb/processor";
import type { Buses } from "./chip/connect";
import type { Chip } from "./chip/core";
import type { CompiledPanel } from "./display/glass";

export const hasChipMethods: boolean;
export const hasDisplayMethods: boolean;
/** That bus works on any board and pins. */
export const hasPortableBus: boolean;
/** Each gives a MethodTable. */
export function chipMethods(): object;
export function displayMethods(): object;
export function buses(): Buses;
export function processors(): ProcessorFinder[];

/** Throws if an argument is wrong. Returns the lines that are wired, with CS first. */
export function beforeConnect(pins: Api.Pins, options?: Api.ChipOptions): Api.Pins;
export function afterConnect(chip: Chip, options: Api.ChipOptions): void;
export function compilePanel(panel?: Api.Panel): CompiledPanel;

/** These two, with the other classes and the constants, by their public names. */
export function moduleOf(connect: unknown, Display: unknown): object;
