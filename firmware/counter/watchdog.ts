import type * as Api from "HT1621";
import { checkFunction, checkNumber, checkOptions } from "../check";
import { fail, refuse } from "../fail";
import { Command } from "../chip/commands";
import { coreOf, Resource, type Chip, type Task } from "../chip/core";
import { sendCommands } from "../chip/sending";
import { endTask } from "../chip/tasks";
import { hasCounter, takeCounter } from "./counter";

export function Watchdog(this: Api.Watchdog, chip: Chip, options: Api.WatchdogOptions): void {
  const core = coreOf(chip);
  options = checkOptions<Api.WatchdogOptions>(options, "options", { timeout: 4000, healthy: undefined, onTimeout: undefined, mcu: false });
  checkNumber(options.timeout, "timeout", 1, 4000);
  let rate = Command.F128;
  let period = 4000 / 128;
  for (; period < options.timeout!; period *= 2) rate--;
  // A fast oscillator bites at 0.81 of the period, and kicks come every 0.25. A refresh, a print and
  // the kick itself must fit in what is left.
  if (period <= 4 * core.refreshCostMs) refuse("timeout", `over ${4 * core.refreshCostMs} ms on this bus`);
  if (options.healthy !== undefined) checkFunction(options.healthy, "healthy");
  if (options.onTimeout !== undefined) {
    checkFunction(options.onTimeout, "onTimeout");
    if (core.pins.irq === undefined) fail("onTimeout needs pins.irq in connect()");
  }
  if (options.mcu && !(E as Partial<typeof E>).enableWatchdog) refuse("mcu", "false on this board");

  (this as { timeout: number }).timeout = period;
  // The microcontroller's watchdog gets two periods, so that the chip's bites first. An ESP32's takes whole seconds.
  const mcuSeconds = process.env.BOARD.includes("ESP32") ? Math.ceil(period / 500) : period / 500;

  let task: Task = {};

  this.kick = () => {
    if (!hasCounter(core, task)) return;
    sendCommands(core, core.doubtful ? [Command.ClrWdt, Command.TimerDis, Command.WdtEn, Command.IrqEn] : [Command.ClrWdt]);
    core.doubtful = false;
    if (options.mcu) E.kickWatchdog();
  };

  const kickIfHealthy = () => {
    let isHealthy: unknown;
    try {
      isHealthy = !options.healthy || options.healthy();
    } finally {
      if (isHealthy) this.kick();
      // A stalled program is owed its bite even after a brown-out, so here the clear is left out.
      else if (core.doubtful && hasCounter(core, task)) sendCommands(core, [Command.WdtEn, Command.IrqEn]);
    }
  };

  this.start = () => {
    task = takeCounter(core, task, options.onTimeout, kickIfHealthy, period / 4);
    if (options.mcu) {
      E.enableWatchdog(mcuSeconds, false);
      // It cannot be disarmed, so at the end the interpreter's idle loop takes over the kicking.
      task.onEnd = () => E.enableWatchdog(mcuSeconds, true);
    }
    sendCommands(core, [Command.TimerDis, rate, Command.ClrWdt, Command.WdtEn, Command.IrqEn]);
  };

  this.stop = () => {
    if (hasCounter(core, task)) endTask(core, Resource.Counter);
  };
}
