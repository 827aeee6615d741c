import type * as Api from "HT1621";
import { checkFunction, checkNumber, checkOptions } from "../checks/check";
import { fail, refuse } from "../checks/fail";
import { Command } from "../chip/commands";
import { sendCommands } from "../chip/control/command";
import { TaskId, type Chip, type Core } from "../chip/core";
import type { Refresh } from "../chip/setup/refresh";
import { admitSubclass } from "../chip/setup/subclass";
import { sendUnlessAsleep } from "../chip/state";
import { isRunning } from "../chip/tasks/tasks";
import { checkedCore } from "./chip";
import { finishCounter, stopCounter, takeCounter, type CounterTask, type Handle } from "./counter";
import { mayBeEsp } from "./esp";

interface KickLoop extends CounterTask {
  /** The loop calls its `kick`, which a subclass may have replaced. */
  watchdog: Api.Watchdog;
  given: Api.WatchdogOptions;
  /** The command for its timeout, and that timeout in ms. */
  rate: number;
  period: number;
}

export function Watchdog(this: Api.Watchdog, chip: Chip, options: Api.WatchdogOptions): void {
  const core = checkedCore(chip);
  options = checkOptions<Api.WatchdogOptions>(options, "options", {
    timeout: 4000, healthy: undefined, onTimeout: undefined, mcu: false,
  });
  checkNumber(options.timeout, "timeout", 1, 4000);
  let rate = Command.F128;
  let period = 4000 / 128;
  for (; period < options.timeout!; period *= 2) rate--;
  checkWatchdog(core, options, period);
  (this as { timeout: number }).timeout = period;

  const task: KickLoop = {
    core, id: TaskId.Counter, step: kickIfHealthy, finish: finishCounter, watchdog: this, given: options, rate, period,
  };
  // The microcontroller's watchdog gets two periods, so that the chip's times out first. An ESP32's takes whole seconds.
  if (options.mcu) task.mcuSeconds = mayBeEsp && process.env.BOARD.startsWith("ESP32") ? Math.ceil(period / 500) : period / 500;
  const handle: Handle<KickLoop> = { task };
  this.start = startKicking.bind(null, handle);
  this.kick = kick.bind(null, handle);
  this.stop = stopCounter.bind(null, handle);
  admitSubclass(this, Watchdog);
}

function checkWatchdog(core: Core, options: Api.WatchdogOptions, period: number): void {
  const refresh = core.tasks[TaskId.Refresh] as Refresh | undefined;
  // A fast oscillator times out at 0.8 of the period, and kicks come every 0.25. A refresh, a print and
  // the kick itself must fit in what is left.
  const shortest = Math.ceil(4 * core.restoreMs * (refresh ? refresh.cost : 1));
  if (period <= shortest) refuse("timeout", `over ${shortest} ms on this bus`);
  if (options.healthy !== undefined) checkFunction(options.healthy, "healthy");
  if (options.onTimeout !== undefined) {
    checkFunction(options.onTimeout, "onTimeout");
    if (core.pins.irq === undefined) fail("onTimeout needs pins.irq in connect()");
  }
  if (options.mcu && !(E as Partial<typeof E>).enableWatchdog) refuse("mcu", "false on this board");
}

function startKicking(handle: Handle<KickLoop>): void {
  const loop = handle.task;
  const options = loop.given;
  const wasRunning = isRunning(loop);
  takeCounter(loop, options.onTimeout, loop.period / 4);
  // Starting it again is a kick, which an unhealthy program must not get.
  if (wasRunning && options.healthy && !options.healthy()) return;
  if (loop.mcuSeconds) E.enableWatchdog(loop.mcuSeconds, false);
  sendCommands(loop.core, [Command.TimerDis, loop.rate, Command.ClrWdt, Command.WdtEn, Command.IrqEn]);
  loop.core.isCounterInDoubt = false;
}

function kick(handle: Handle<KickLoop>): void {
  const loop = handle.task;
  const core = loop.core;
  if (core.tasks[TaskId.Counter] !== loop) return;
  // These change no setting, so they skip the bookkeeping, which would keep a board awake for longer.
  sendUnlessAsleep(
    core, core.isCounterInDoubt ? [Command.ClrWdt, Command.TimerDis, Command.WdtEn, Command.IrqEn] : [Command.ClrWdt],
  );
  core.isCounterInDoubt = false;
  if (loop.mcuSeconds) E.kickWatchdog();
}

function kickIfHealthy(loop: KickLoop): void {
  let isHealthy: unknown;
  try {
    isHealthy = !loop.given.healthy || loop.given.healthy();
  } finally {
    if (isHealthy) loop.watchdog.kick();
    // A stalled program must time out even after a brown-out, so the watchdog is enabled again, but not cleared.
    else if (loop.core.isCounterInDoubt && isRunning(loop)) sendCommands(loop.core, [Command.WdtEn, Command.IrqEn]);
  }
}
