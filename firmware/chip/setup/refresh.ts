// Sends the whole state again and again, so that a chip recovers from a brown-out.
import type * as Api from "HT1621";
import { Sizes } from "../../bus/bus";
import { bitOf, now } from "../../natives";
import { Slot } from "../commands";
import { TaskId, type Chip, type Task } from "../core";
import { holdsWhatWasSent, read } from "../ram/read";
import { restore } from "../state";
import { runningTask } from "../tasks/tasks";

/** Sets of the settings that a refresh leaves out. To a running watchdog, any of them would count as a kick. */
const enum Skipped {
  Always = (1 << Slot.ClearTimer) | (1 << Slot.ClearWatchdog),
  WhileCounting = Always | (1 << Slot.Watchdog) | (1 << Slot.Timer) | (1 << Slot.Irq),
}

type Refreshed = Chip & { repairs?: number };

export interface Refresh extends Task {
  chip: Refreshed;
  /** How long it takes, as a multiple of `restoreMs`. Reading RAM back makes it more than 1. */
  cost: number;
}

export function refresh(chip: Refreshed, options: Api.ChipOptions): void {
  chip.repairs = 0;
  if (!options.refresh) return;
  const core = chip.core;
  const began = now();
  if (core.pins.rd !== undefined) read(chip, 0, Sizes.Ram);
  const cost = 1 + ((now() - began) * 1000) / core.restoreMs;
  const task: Refresh = { core, id: TaskId.Refresh, step: stepRefresh, chip, cost };
  core.tasks[TaskId.Refresh] = task;
  task.timer = setInterval(task.step, options.refresh, task);
}

function stepRefresh(task: Refresh): void {
  const core = task.core;
  const skipped = runningTask(core, TaskId.Counter) ? Skipped.WhileCounting : Skipped.Always;
  if (core.pins.rd !== undefined && !holdsWhatWasSent(task.chip)) task.chip.repairs!++;
  core.isCounterInDoubt = true;
  restore(core, core.standby || core.settings.filter((_code, slot) => !bitOf(skipped, slot)));
}
