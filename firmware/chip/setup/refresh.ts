// Sends the whole state again and again, so that a chip recovers from a brown-out.
import type { ChipOptions } from "HT1621";
import { Sizes } from "../../bus/bus";
import { checkBusFree } from "../../bus/busy";
import { Slot } from "../commands";
import type { Chip, Task } from "../core";
import { Counter, type CounterTask } from "../hooks/counter";
import { holdsWhatWasSent, read } from "../ram/read";
import { sendState } from "../state";
import { now } from "../../natives";

export const enum Refresh {
  Task = "mend",
}

export interface RefreshTask extends Task {
  /** How long it takes, as a multiple of `restoreMs`. Reading RAM back makes it more than 1. */
  cost: number;
}

export function refresh(chip: Chip & { repairs?: number }, options: ChipOptions): void {
  chip.repairs = 0;
  if (!options.refresh) return;
  const core = chip.core;
  const canRead = core.lines.rd !== undefined;

  const timer = setInterval(() => {
    checkBusFree();
    if (canRead && !holdsWhatWasSent(chip)) chip.repairs!++;
    const codes: number[] = [].slice.call(core.settings);
    const counter: CounterTask | undefined = core.tasks[Counter.Task];
    // Sending a running counter's settings would count as a kick, so that is left to its owner.
    if (counter) {
      codes.splice(Slot.Watchdog, Slot.Lcd - Slot.Watchdog);
      counter.isInDoubt = true;
    }
    sendState(core, core.standby || codes);
  }, options.refresh);

  const began = now();
  if (canRead) read(chip, 0, Sizes.Ram);
  const task: RefreshTask = {
    cost: 1 + ((now() - began) * 1000) / core.restoreMs, finish: () => clearInterval(timer),
  };
  core.tasks[Refresh.Task] = task;
}
