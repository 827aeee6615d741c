// @part tasks
import { checkBusFree } from "../bus/bus";
import type { Core, Task } from "./core";

/** Ends the task that has a resource. False if there is none. */
export function endTask(core: Core, resource: number): boolean {
  checkBusFree();
  const task = core.tasks[resource];
  if (!task) return false;
  delete core.tasks[resource];
  dropTimerAndWatch(task);
  if (task.release) task.release();
  return true;
}

/** Ends the tasks that have the resources from `first` up to `limit`. */
export function endTasks(first: number, limit: number, core: Core): void {
  for (const resource of Object.keys(core.tasks)) if (+resource >= first && +resource < limit) endTask(core, +resource);
}

/** Takes a resource from whatever has it. With `ms`, `tick` runs that often until the task ends. */
export function startTask(core: Core, resource: number, release?: () => void, tick?: () => void, ms?: number): Task {
  // The old task goes first, because Espruino gives a new timer the ID of one that has gone.
  endTask(core, resource);
  const task: Task = { release };
  if (ms) task.timer = setInterval(tick!, ms);
  core.tasks[resource] = task;
  return task;
}

/** @inline */
function dropTimerAndWatch(task: Task): void {
  if (task.timer) clearInterval(task.timer);
  try {
    if (task.watch) clearWatch(task.watch);
  } catch {
    // Ctrl-C or a bare clearWatch() has removed it already.
  }
}
