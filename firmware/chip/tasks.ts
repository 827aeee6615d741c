import { checkBusFree } from "../bus/busy";
import type { Core, Task } from "./core";

/** The caller finishes the task, since doing that here would take one more frame of a small stack. */
function taskNamed(core: Core, name: string): Task {
  const task = core.tasks[name];
  checkBusFree();
  return task && (task as Partial<Task>).finish ? task : { finish() {} };
}

/** Ends the task of that name, if there is one. If that is cut short, it can be ended again. @inline */
export function endTask(core: Core, name: string): void {
  taskNamed(core, name).finish();
  delete core.tasks[name];
}

/** Ends the tasks whose names start with `prefix`. @inline */
export function endTasks(core: Core, prefix: string): void {
  for (const name of Object.keys(core.tasks)) if (name.startsWith(prefix)) endTask(core, name);
}

/** @inline */
export function endAllTasks(core: Core): void {
  for (const name of Object.keys(core.tasks)) endTask(core, name);
}
