// Drawing that goes out in one piece: batches, and the pages that are built on them.
import { checkFunction } from "../../checks/check";
import { Rows, TaskId, type Core, type SteppedTask } from "../../chip/core";
import { beforeChange } from "../../chip/state";
import { guardUntilIdle, releaseChanges } from "../../chip/tasks/abandoned";
import { dropTask } from "../../chip/tasks/tasks";
import type { Glass } from "../glass";

const enum Most {
  /** Pages that all skip themselves must come to an end. */
  Skips = 32,
}

let pagesDrawn = 0;

export function batch(glass: Glass, fn: () => void): void {
  const core = glass.core;
  const wasHeld = core.isHeld;
  if (typeof fn != "function") checkFunction(fn, "fn");
  guardUntilIdle(core);
  core.isHeld = true;
  try {
    fn();
  } finally {
    releaseChanges(core, wasHeld);
  }
}

export function drawPage(glass: Glass, fn: () => unknown): void {
  const core = glass.core;
  const wasHeld = core.isHeld;
  if (typeof fn != "function") checkFunction(fn, "fn");
  // Inside a page, the loop below draws it next. That takes no more stack.
  if (core.page) return void (core.nextPage = fn);
  beforeChange(core, "digits", Rows.None);
  guardUntilIdle(core);
  core.isHeld = true;
  try {
    for (let skips = Most.Skips, draw: Core["nextPage"] = fn; draw && skips--; draw = core.nextPage) {
      core.nextPage = undefined;
      core.page = ++pagesDrawn;
      core.bus.wanted.fill(0);
      draw();
    }
  } finally {
    core.page = undefined;
    settleMotion(core);
    releaseChanges(core, wasHeld);
  }
}

/** Ends the blinks and scrolls that only earlier pages have asked for, and puts the rest back on the glass. @inline */
function settleMotion(core: Core): void {
  for (const task of Object.values(core.tasks) as SteppedTask[]) {
    if (task.page && task.page != pagesDrawn && task.id >= TaskId.GlassBlink) dropTask(core, task.id);
    else if (task.redraw) task.redraw(task);
  }
}
