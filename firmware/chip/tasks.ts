import { checkBusFree } from "../bus/busy";
import type { Core, Task } from "./core";

/** Frees a name. The caller finishes the task, since doing that here would take one more frame of a small stack. */
function takeTask(core: Core, name: string): Task {
  const task = core.tasks[name];
  checkBusFree();
  delete core.tasks[name];
  return task || { finish() {} };
}

/** Ends the task of that name, if there is one. @inline */
export function endTask(core: Core, name: string): void {
  return takeTask(core, name).finish();
}

/** Ends the tasks whose names start with `prefix`. @inline */
export function endTasks(core: Core, prefix: string): void {
  for (const name of Object.keys(core.tasks)) if (name.startsWith(prefix)) endTask(core, name);
}

/** @inline */
export function endAllTasks(core: Core): void {
  for (const name of Object.keys(core.tasks)) endTask(core, name);
}
