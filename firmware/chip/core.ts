import type * as Api from "HT1621";
import type { Bus, Patch } from "../bus/bus";
import { checkBusFree } from "../bus/busy";
import { refuse } from "../checks/fail";
import type { Bytes } from "../natives";

/** A chip's state, which all that uses the chip shares. */
export interface Core {
  dataBus: Bus;
  lines: Api.Pins;
  /** The last command of each kind, by Slot. */
  settings: Bytes;
  /** The model's code for a tone of 2 kHz. */
  lowTone: number;
  /** The bias command of the latest Display, which a second `connect` keeps for it. */
  glassDrive?: number;
  /** How long it takes to send the whole state, as last measured. */
  restoreMs: number;
  /** What is going on, by a name that its owner has chosen. Only one task can have a name at a time. */
  tasks: Record<string, Task | undefined>;

  // A feature can get between the core and the wire by these three hooks.

  /**
   * If set, is told before the glass changes. `rows` has the bit of each row that is replaced, or is `Rows.None`.
   * It leaves `pending` as it is, though a listener may draw.
   */
  announce?: (what: "digits" | "icons", rows: number, pending?: Uint16Array) => void;
  /** If set, is called in place of the bus's flush. It first applies the patch, if it is given one. */
  sender?: (patch?: Patch, thenFlush?: true) => void;
  /** If set, the chip is held in the state that these commands give. New settings are only remembered. */
  standby?: readonly number[];
}

/** A set of rows. Each row has a bit, from bit 1 up. Bit 0 is in every set, so that one can listen to every change. */
export const enum Rows {
  None = 1,
  All = -1,
}

/** Something that goes on until it is ended. It keeps its own timers. */
export interface Task {
  finish(): void;
}

/** What `connect` makes, before any feature has added to it. */
export interface Chip {
  busKind: string;
  core: Core;
}

/** @inline */
export function coreOf(chip: Chip | undefined): Core {
  return (chip && chip.core) || refuse("chip", "what connect() returned");
}

/** Comes between a drawing call's checks and its first change. `announce` describes the arguments. @inline */
export function beforeChange(core: Core, what: "digits" | "icons", rows: number, pending?: Uint16Array): void {
  // As one expression, it reads its arguments only if there is a listener.
  return checkBusFree(), core.announce && core.announce(what, rows, pending);
}
