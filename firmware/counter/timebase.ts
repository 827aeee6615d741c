import type * as Api from "HT1621";
import { checkFunction, choose } from "../check";
import { fail } from "../fail";
import { Command } from "../chip/commands";
import { coreOf, Resource, type Chip, type Task } from "../chip/core";
import { sendCommands } from "../chip/sending";
import { endTask } from "../chip/tasks";
import { hasCounter, takeCounter } from "./counter";

/** Even the slowest oscillator ticks within 1.3 s. */
const enum Patience {
  Ms = 1500,
}

export function TimeBase(this: Api.TimeBase, chip: Chip): void {
  const core = coreOf(chip);
  if (core.pins.irq === undefined) fail("a time base needs pins.irq in connect()");
  let task: Task = {};

  this.start = (hz, fn) => {
    const rate = Command.F1 + choose(hz, "hz", [1, 2, 4, 8, 16, 32, 64, 128]);
    checkFunction(fn, "fn");
    let hasTicked = false;
    const tick = () => {
      hasTicked = true;
      fn();
    };
    // Restarting the counter would disturb the ticks, so after a refresh that waits until they have stopped.
    const armIfSilent = () => {
      // On some models WDT DIS stops the time base too, so it goes first.
      if (!hasTicked) sendCommands(core, [Command.WdtDis, rate, Command.ClrTimer, Command.TimerEn, Command.IrqEn]);
      hasTicked = false;
    };
    task = takeCounter(core, task, tick, armIfSilent, core.refreshMs && Patience.Ms);
    armIfSilent();
  };

  this.stop = () => {
    if (hasCounter(core, task)) endTask(core, Resource.Counter);
  };
}
