// Notices when Espruino waits for a peripheral that will never answer, since it is not modelled.
import { UserError } from "../host/errors";
import type { Soc } from "./cortex-m4/soc";

/** The interpreter, even in an empty loop, is soon found at more places than this. A wait is not. */
const PLACES_OF_A_WAIT = 64;
const PATIENCE_SECONDS = 0.5;

export class StallCheck {
  private readonly places = new Set<number>();
  private since = 0;

  /** Call it after each slice of time. */
  look(soc: Soc): void {
    const { time, next, isAsleep, system } = soc.core;
    if (!system.active.length) this.places.add(next);
    if (isAsleep || this.places.size > PLACES_OF_A_WAIT) {
      this.places.clear();
      this.since = time.cycles;
      if (isAsleep) soc.unmodelled = undefined;
    } else if (soc.unmodelled && time.cycles - this.since > PATIENCE_SECONDS * time.hz) {
      throw new UserError(`The program waits for a peripheral that the emulator does not model: ${soc.unmodelled}. ` +
        "Try it on the virtual board, or put a stand-in for its module in modules/.");
    }
  }
}
