// Starting, timing and ending what runs on a chip. Each look at a task first acquires the bus.
import { now } from "../../natives";
import { TaskId, type Core, type SteppedTask, type Task } from "../core";
import { acquireBus } from "../state";

/** @inline */
export function runningTask(core: Core, id: TaskId): Task | undefined {
  return acquireBus(), core.tasks[id];
}

/** A step does nothing unless this holds, since a mishap can leave a timer that nobody knows of. @cached */
export function isRunning(task: Task): boolean {
  return runningTask(task.core, task.id) === task;
}

/** True if the task with that ID has that purpose already. It then goes on in step. @cached */
export function resumeTask(core: Core, id: TaskId, purpose: unknown, done?: () => void): boolean {
  const task = runningTask(core, id) as SteppedTask | undefined;
  if (!task || task.purpose !== purpose) return false;
  task.done = done;
  if (task.page) task.page = core.page;
  // A bare clearInterval() may have removed its timer.
  scheduleStep(task, 0);
  return true;
}

/** It takes over the timer of any task with its ID, so scheduling its first step ends that one. @cached */
export function startTask(task: SteppedTask): void {
  const core = task.core;
  const earlier = runningTask(core, task.id);
  task.timer = earlier && earlier.timer;
  task.page = core.page;
  core.tasks[task.id] = task;
}

/** Has the next step come `ms` after the last one was due. @cached */
export function scheduleStep(task: SteppedTask, ms: number): void {
  const time = now();
  // The limits allow for a late step, and for setTime().
  const wait = E.clip((task.dueAt - time) * 1000 + ms, 0, task.stepMs);
  if (task.timer) clearTimeout(task.timer);
  task.timer = setTimeout(task.step, wait, task);
  task.dueAt = time + wait / 1000;
}

/** Clears the timers of the tasks whose IDs are from `first` to `last`, and forgets them. It finishes none. @cached */
export function dropTasks(core: Core, first: TaskId, last: TaskId): void {
  acquireBus();
  for (const task of Object.values(core.tasks)) {
    if (task.id >= first && task.id <= last) {
      if (task.timer) clearTimeout(task.timer);
      task.timer = undefined;
      delete core.tasks[task.id];
    }
  }
}

/** @inline */
export function dropTask(core: Core, id: TaskId): void {
  return dropTasks(core, id, id);
}

/** Finishing comes first, so that if this is cut short it can be done again. The bus must be acquired. @inline */
export function endAllTasks(core: Core): void {
  for (const task of Object.values(core.tasks)) if (task.finish) task.finish(task);
  dropTasks(core, 0, TaskId.Last);
}
