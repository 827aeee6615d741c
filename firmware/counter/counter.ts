// @part motion
// The chip has one counter and one IRQ pin, which a watchdog and a time base cannot share.
import { refuse } from "../fail";
import { Command } from "../chip/commands";
import { Resource, type Core } from "../chip/core";
import { sendCommands } from "../chip/sending";
import { endTask, startTask } from "../chip/tasks";

/** Gives the counter to `owner`, which may have it already. `onIrq` is called whenever IRQ falls, and `tend` every `ms`. */
export function takeCounter(core: Core, owner: object, onIrq: (() => void) | undefined, tend: () => void, ms: number, onFreed?: () => void): void {
  if (core.counter && core.counter !== owner) refuse("the running watchdog or time base", "stopped first");
  endTask(core, Resource.Counter);
  const task = startTask(core, Resource.Counter, sendCommands.bind(null, core, [Command.IrqDis, Command.WdtDis, Command.TimerDis]), tend, ms);
  task.onEnd = () => {
    core.counter = undefined;
    if (onFreed) onFreed();
  };
  if (onIrq) task.watch = setWatch(onIrq, core.pins.irq!, { repeat: true, edge: "falling" });
  core.counter = owner;
}

/** Takes the counter from `owner`, if that has it. @inline */
export function freeCounter(core: Core, owner: object): void {
  if (core.counter === owner) endTask(core, Resource.Counter);
}
