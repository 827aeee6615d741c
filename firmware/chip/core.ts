// All of a chip's state. The build shortens the names of these members, even those that the public API has too.
import type * as Api from "HT1621";
import type { Bus, BusExtras, Patch } from "../bus/bus";
import { refuse } from "../checks/fail";
import type { Bytes } from "../natives";

/** Everything that uses a chip shares its one core. */
export interface Core {
  bus: Bus;
  pins: Api.Pins;
  /** The last command of each kind, by Slot. */
  settings: Bytes;
  /** The model's code for a tone of 2 kHz. */
  lowTone: number;
  /** The bias command of the latest Display, which a second `connect` keeps for it. */
  glassDrive?: number;
  /** How long it takes to send the whole state, as last measured. */
  restoreMs: number;
  /** What is running, by TaskId. */
  tasks: Record<string, Task>;

  // The rest belongs to features. A small build drops each member that its features do not use.

  /** If set, is called before the glass changes. `beforeChange` describes the arguments. */
  announce?: (core: Core, what: "digits" | "icons", rows: number, pending?: Uint16Array) => void;
  /** The user's, from `onDraw`. */
  listener?: Api.DrawListener;
  /** The rows whose scroll is still wanted. Drawing over a row takes it out of this set. */
  scrolling?: Rows;
  /** While anything blinks, this applies a patch, if it gets one, and sends RAM in the bus's place. */
  sender?: (patch: Patch | undefined, core: Core) => void;
  /** True from when a blink sends LCD OFF until it has sent LCD ON. */
  isBlinkedOff?: boolean;
  /** If set, the chip is held in the state that these commands give. New settings are only remembered. */
  standby?: readonly number[];
  /** A cache of `bus.extras()`, for the features that need it often. */
  busExtras?: BusExtras;
  /** Set by a refresh, which leaves the counter's settings to the watchdog: a brown-out may have lost them. */
  isCounterInDoubt?: boolean;

  // These last for one call. If that is abandoned, chip/tasks/abandoned.ts clears them.

  /** In a batch or a page: what is drawn is not sent yet. */
  isHeld?: boolean;
  /** `modify` has a frame open. */
  isModifying?: boolean;
  /** The number of the page that is being drawn, and the function that is to be drawn in its place. */
  page?: number;
  nextPage?: () => unknown;
  /** True once they are sure to be cleared when the board is next idle. */
  isGuarded?: boolean;
}

/** A set of rows, with a bit for each. */
export const enum Rows {
  None = 0,
  All = -1,
}

/** A task replaces any other with its ID. A pin or a place on the glass is added to those that there can be several of. */
export const enum TaskId {
  Refresh,
  /** The chip has one counter, for a watchdog or a time base. */
  Counter,
  ChipTune,
  PiezoTune,
  /** From here up, tasks move something on the glass, and `lcd.stop()` ends them. */
  GlassBlink = 300,
  Scroll = GlassBlink,
  IconBlink = 400,
  FieldBlink = 700,
  Last = 3000,
}

/** Something that runs until it is ended: plain data, which shared functions work on. */
export interface Task {
  core: Core;
  id: TaskId;
  timer?: number;
  /** What its timer calls. */
  step(task: this): void;
  /** Silences or disarms what it has started. Whoever ends it calls this, and then drops it. */
  finish?(task: this): void;
}

/** A task that keeps time in steps, and that a program may ask for again and again. */
export interface SteppedTask extends Task {
  /** What it was asked to do. Asking for the same again leaves it running as it is. */
  purpose: unknown;
  stepMs: number;
  /** When its next step is due, by getTime(). */
  dueAt: number;
  /** The user's, for when it has run to its end. */
  done?: () => void;
  /** The number of the last page that asked for it, if a page started it. */
  page?: number;
  /** Draws it again, on a glass that a page has cleared. */
  redraw?(task: this): void;
}

/** What `connect` makes, before any feature has added to it. */
export interface Chip extends Pick<Api.Chip, "busKind"> {
  core: Core;
}

/** By CS pin. */
export const connected: Core[] = [];

/** @inline */
export function coreOf(chip: Chip | undefined): Core {
  return (chip && chip.core) || refuse("chip", "what connect() returned");
}
