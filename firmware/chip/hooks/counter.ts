// The chip has one counter, so whatever runs it does so as the task of one name.
import type { Task } from "../core";

export const enum Counter {
  /** A name of up to four letters takes one variable less. */
  Task = "tick",
}

export interface CounterTask extends Task {
  /** Set by others when the counter's settings may be lost. Enabling it again should then follow a clear. */
  isInDoubt?: boolean;
}
