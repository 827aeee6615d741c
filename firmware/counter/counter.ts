// The chip has one counter and one IRQ pin, which a watchdog and a time base cannot share.
import { fail } from "../check";
import { Command } from "../chip/commands";
import { Resource, type Core } from "../chip/core";
import { sendCommands } from "../chip/sending";
import { endTask, startTask } from "../chip/tasks";

export interface CounterOwner {
  stop(): void;
}

/** Gives the counter to `owner`, which may have it already. `onIrq` is called whenever IRQ falls, and `tend` every `ms`. @inline */
export function takeCounter(core: Core, owner: CounterOwner, onIrq: (() => void) | undefined, tend: () => void, ms: number): void {
  if (core.counter && core.counter !== owner) fail("the running watchdog or time base must be stopped first");
  const task = startTask(core, Resource.Counter, owner.stop, tend, ms);
  if (onIrq) task.watch = setWatch(onIrq, core.pins.irq!, { repeat: true, edge: "falling" });
  core.counter = owner;
}

/** @inline */
export function freeCounter(core: Core): void {
  sendCommands(core, [Command.IrqDis, Command.WdtDis, Command.TimerDis]);
  core.counter = undefined;
  endTask(core, Resource.Counter);
}
