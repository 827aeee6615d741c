// @part checks
import type * as Api from "HT1621";
import type { Bus, BusExtras } from "../bus/bus";
import { refuse } from "../fail";
import type { Bytes } from "../natives";

/** A chip's state, which the display, the buzzer and the counter share. */
export interface Core {
  link: Bus;
  pins: Api.Pins;
  /** The last command of each kind, by Slot. */
  settings: Bytes;
  /** The model's code for a tone of 2 kHz. */
  lowTone: number;
  /** The rest of the bus, which the first read keeps at hand. */
  reader?: BusExtras;
  asleep?: boolean;
  /** What is running, by Resource. */
  tasks: (Task | undefined)[];
  /** 0 for no refresh. */
  refreshMs: number;
  /** How long a refresh keeps the interpreter busy, as `init` measured it. */
  refreshCostMs: number;
  /** Set by a refresh: the counter's settings may be lost, and enabling it again should follow a clear. */
  doubtful?: boolean;
  /** False while nothing scrolls and nobody listens: a print then needs no preparing. */
  isWatched: boolean;
}

/** Something that goes on until it is ended. */
export interface Task {
  /** Clears up after it. */
  release?: () => void;
  /** Tells its owner, after that. */
  onEnd?: () => void;
  timer?: number;
  watch?: number | string;
}

/** What only one task of a chip can have at a time. */
export const enum Resource {
  Refresh,
  Tone,
  /** The watchdog or the time base. While it is taken, a refresh leaves the counter alone. */
  Counter,
  /** Plus the number of a pin. */
  Piezo,
  /** This and all after it belong to the display. */
  Blink = 300,
  /** Plus the first cell of a row. */
  Scroll = 301,
  /** Plus 64 x the first cell of a field, plus its size. */
  FieldBlink = 512,
  /** Above every resource. */
  End = 9999,
}

export interface Chip extends Api.Chip {
  repairs: number;
  core: Core;
}

export function coreOf(chip: Chip | undefined): Core {
  return (chip && chip.core) || refuse("chip", "what connect() returned");
}
