// @part tasks
import { checkBusFree } from "../bus/bus";
import type { Core, Task } from "./core";

/** Ends the task that has a resource. False if there is none. */
export function endTask(core: Core, resource: number): boolean {
  checkBusFree();
  if (!core.tasks[resource]) return false;
  dropTask(core, resource);
  return true;
}

/** Ends the tasks that have the resources from `first` up to `limit`. */
export function endTasks(first: number, limit: number, core: Core): void {
  for (const key of Object.keys(core.tasks)) {
    const resource = +key;
    if (resource < first || resource >= limit || !core.tasks[resource]) continue;
    checkBusFree();
    dropTask(core, resource);
  }
}

/**
 * Takes a resource. With `ms`, `tick` runs that often until the task ends.
 * The caller ends any task that has the resource first, since doing that here would take more stack.
 */
export function startTask(core: Core, resource: number, release?: () => void, tick?: () => void, ms?: number): Task {
  const task: Task = { release };
  if (ms) task.timer = setInterval(tick!, ms);
  core.tasks[resource] = task;
  return task;
}

/** Removes a task with its timer and its watch, and lets it clear up. @inline */
function dropTask(core: Core, resource: number): void {
  const task = core.tasks[resource]!;
  delete core.tasks[resource];
  if (task.timer) clearInterval(task.timer);
  try {
    if (task.watch) clearWatch(task.watch);
  } catch {
    // Ctrl-C or a bare clearWatch() has removed it already.
  }
  if (task.release) task.release();
  if (task.onEnd) task.onEnd();
}
