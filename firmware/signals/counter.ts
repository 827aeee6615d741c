// The chip has one counter and one IRQ pin, which a watchdog and a time base cannot share.
import { refuse } from "../checks/fail";
import { Command, Slot } from "../chip/commands";
import { TaskId, type Task } from "../chip/core";
import { sendUnlessAsleep } from "../chip/state";
import { dropTask, isRunning, runningTask } from "../chip/tasks/tasks";

/** The task of one watchdog or time base. It is kept while it is stopped, to be started again. */
export interface CounterTask extends Task {
  watch?: number | string;
  /** The period of the microcontroller's own watchdog, if that is kicked too. */
  mcuSeconds?: number;
}

/** What a method is bound to. Binding it again copies this, and leaves the task itself as it is. */
export interface Handle<Kind extends CounterTask> {
  task: Kind;
}

/** Takes the counter, or keeps it. `onIrq` is then called whenever IRQ falls, and the task steps every `ms` unless that is 0. */
export function takeCounter(task: CounterTask, onIrq: (() => void) | undefined, ms: number): void {
  const core = task.core;
  if ((runningTask(core, TaskId.Counter) || task) !== task) refuse("the running watchdog or time base", "stopped first");
  // The new watch comes before the old one goes, so that no edge is lost. It has the old ID only if that was gone.
  const watch = onIrq && setWatch(onIrq, core.pins.irq!, { repeat: true, edge: "falling" });
  if (onIrq && !watch) refuse("pins.irq", "a pin that Espruino can watch");
  if (watch !== task.watch) dropWatch(task);
  task.watch = watch;
  if (task.timer) clearInterval(task.timer);
  task.timer = ms && setInterval(task.step, ms, task);
  core.tasks[TaskId.Counter] = task;
}

export function stopCounter(handle: Handle<CounterTask>): void {
  const task = handle.task;
  if (!isRunning(task)) return;
  task.finish!(task);
  dropTask(task.core, TaskId.Counter);
}

export function finishCounter(task: CounterTask): void {
  const core = task.core;
  dropWatch(task);
  // `sendCommands` would take too much stack here.
  sendUnlessAsleep(core, [Command.IrqDis, Command.WdtDis, Command.TimerDis]);
  core.settings[Slot.Irq] = Command.IrqDis;
  core.settings[Slot.Watchdog] = Command.WdtDis;
  core.settings[Slot.Timer] = Command.TimerDis;
  // That watchdog cannot be disarmed, so the interpreter's idle loop takes over the kicking.
  if (task.mcuSeconds) E.enableWatchdog(task.mcuSeconds, true);
}

function dropWatch(task: CounterTask): void {
  try {
    if (task.watch) clearWatch(task.watch);
  } catch {
    // Ctrl-C or a bare clearWatch() has removed it already.
  }
  task.watch = undefined;
}
