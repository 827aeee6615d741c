// @part motion
// The chip has one counter and one IRQ pin, which a watchdog and a time base cannot share.
import { refuse } from "../fail";
import { Command } from "../chip/commands";
import { Resource, type Core } from "../chip/core";
import { sendCommands } from "../chip/sending";
import { endTask, startTask } from "../chip/tasks";

export interface CounterOwner {
  stop(): void;
}

/** Gives the counter to `owner`, which may have it already. `onIrq` is called whenever IRQ falls, and `tend` every `ms`. */
export function takeCounter(core: Core, owner: CounterOwner, onIrq: (() => void) | undefined, tend: () => void, ms: number): void {
  if (core.counter && core.counter !== owner) refuse("the running watchdog or time base", "stopped first");
  const task = startTask(core, Resource.Counter, owner.stop, tend, ms);
  if (onIrq) task.watch = setWatch(onIrq, core.pins.irq!, { repeat: true, edge: "falling" });
  core.counter = owner;
}

/** Takes the counter from `owner`. False if it was not its owner. */
export function freeCounter(core: Core, owner: CounterOwner): boolean {
  if (core.counter !== owner) return false;
  sendCommands(core, [Command.IrqDis, Command.WdtDis, Command.TimerDis]);
  core.counter = undefined;
  return endTask(core, Resource.Counter);
}
