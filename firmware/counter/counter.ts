// @part motion
// The chip has one counter and one IRQ pin, which a watchdog and a time base cannot share.
import { refuse } from "../fail";
import { Command } from "../chip/commands";
import { Resource, type Core, type Task } from "../chip/core";
import { sendCommands } from "../chip/sending";
import { endTask, startTask } from "../chip/tasks";

/**
 * Starts a task that has the counter. `own` is the caller's last one, which may still be running.
 * `onIrq` is called whenever IRQ falls, and `tend` every `ms`.
 */
export function takeCounter(core: Core, own: Task, onIrq: (() => void) | undefined, tend: () => void, ms: number): Task {
  if (core.tasks[Resource.Counter] && !hasCounter(core, own)) refuse("the running watchdog or time base", "stopped first");
  endTask(core, Resource.Counter);
  const watch = onIrq && setWatch(onIrq, core.pins.irq!, { repeat: true, edge: "falling" });
  const task = startTask(core, Resource.Counter, sendCommands.bind(null, core, [Command.IrqDis, Command.WdtDis, Command.TimerDis]), tend, ms);
  task.watch = watch;
  return task;
}

/** @inline */
export function hasCounter(core: Core, task: Task): boolean {
  return core.tasks[Resource.Counter] === task;
}
