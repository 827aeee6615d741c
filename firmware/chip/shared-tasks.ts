// What the refresh and the owner of the chip's counter know of each other.
import type { Task } from "./core";

/** A name of up to four letters takes one variable less. */
export const enum TaskName {
  Refresh = "mend",
  Counter = "tick",
}

export interface RefreshTask extends Task {
  /** How long it takes, as a multiple of `restoreMs`. Reading RAM back makes it more than 1. */
  cost: number;
}

export interface CounterTask extends Task {
  /** Set by a refresh: the counter's settings may be lost, and enabling it again should follow a clear. */
  isInDoubt?: boolean;
}
