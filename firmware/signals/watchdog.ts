import type * as Api from "HT1621";
import { checkBusFree } from "../bus/busy";
import { checkFunction, checkNumber, checkOptions } from "../checks/check";
import { fail, refuse } from "../checks/fail";
import { Command } from "../chip/commands";
import { sendCommands } from "../chip/control/sending";
import { coreOf, type Chip, type Core } from "../chip/core";
import { Refresh, type RefreshTask } from "../chip/setup/refresh";
import { admitSubclass } from "../chip/setup/subclass";
import { hasCounter, newClaim, releaseCounter, takeCounter } from "./counter";

export function Watchdog(this: Api.Watchdog, chip: Chip, options: Api.WatchdogOptions): void {
  const core = coreOf(chip);
  options = checkOptions<Api.WatchdogOptions>(options, "options", {
    timeout: 4000, healthy: undefined, onTimeout: undefined, mcu: false,
  });
  checkNumber(options.timeout, "timeout", 1, 4000);
  let rate = Command.F128;
  let period = 4000 / 128;
  for (; period < options.timeout!; period *= 2) rate--;
  checkWatchdog(core, options, period);
  (this as { timeout: number }).timeout = period;

  // The microcontroller's watchdog gets two periods, so that the chip's bites first. An ESP32's takes whole seconds.
  const mcuSeconds = process.env.BOARD.includes("ESP32") ? Math.ceil(period / 500) : period / 500;
  // It cannot be disarmed, so at the end the interpreter's idle loop takes over the kicking.
  const claim = newClaim(core, options.mcu ? () => E.enableWatchdog(mcuSeconds, true) : undefined);

  this.kick = () => {
    if (!hasCounter(core, claim)) return;
    checkBusFree();
    // These change no setting, so they skip the bookkeeping, which would keep a board awake for longer.
    const codes = claim.isInDoubt ? [Command.ClrWdt, Command.TimerDis, Command.WdtEn, Command.IrqEn] : [Command.ClrWdt];
    if (!core.standby) core.dataBus.extras().commandFrame(codes);
    claim.isInDoubt = false;
    if (options.mcu) E.kickWatchdog();
  };

  const kickIfHealthy = () => {
    let isHealthy: unknown;
    try {
      isHealthy = !options.healthy || options.healthy();
    } finally {
      if (isHealthy) this.kick();
      // A stalled program is owed its bite even after a brown-out, so here the clear is left out.
      else if (claim.isInDoubt && hasCounter(core, claim)) sendCommands(core, [Command.WdtEn, Command.IrqEn]);
    }
  };

  this.start = () => {
    const wasRunning = hasCounter(core, claim);
    takeCounter(core, claim, options.onTimeout, kickIfHealthy, period / 4);
    // A loop that keeps starting it must not keep an unhealthy program from its bite.
    if (wasRunning && options.healthy && !options.healthy()) return;
    if (options.mcu) E.enableWatchdog(mcuSeconds, false);
    sendCommands(core, [Command.TimerDis, rate, Command.ClrWdt, Command.WdtEn, Command.IrqEn]);
    claim.isInDoubt = false;
  };

  this.stop = () => {
    releaseCounter(core, claim);
  };
  admitSubclass(this, Watchdog, Object.getPrototypeOf(this));
}

function checkWatchdog(core: Core, options: Api.WatchdogOptions, period: number): void {
  const refresh = core.tasks[Refresh.Task] as RefreshTask | undefined;
  // A fast oscillator bites at 0.81 of the period, and kicks come every 0.25. A refresh, a print and
  // the kick itself must fit in what is left.
  const shortest = Math.ceil(4 * core.restoreMs * (refresh ? refresh.cost : 1));
  if (period <= shortest) refuse("timeout", `over ${shortest} ms on this bus`);
  if (options.healthy !== undefined) checkFunction(options.healthy, "healthy");
  if (options.onTimeout !== undefined) {
    checkFunction(options.onTimeout, "onTimeout");
    if (core.lines.irq === undefined) fail("onTimeout needs pins.irq in connect()");
  }
  if (options.mcu && !(E as Partial<typeof E>).enableWatchdog) refuse("mcu", "false on this board");
}
