import type * as Api from "HT1621";
import { check, checkFunction, checkOptions, checkRange, choose } from "../check";
import { checkChip, type Chip } from "../chip/chip";
import { Command } from "../chip/commands";
import { addMethods } from "../methods";
import { giveCounter, type CounterOwner } from "./counter";

export function Watchdog(this: Api.Watchdog, chip: Chip, options: Api.WatchdogOptions): void {
  let rate = Command.F128;
  let period = 4000 / 128;
  checkChip(chip);
  options = checkOptions(options, "options", "timeout, healthy, onTimeout, mcu", { timeout: 4000 });
  for (; period < checkRange(options.timeout, "timeout", 1, 4000, 1); period *= 2) rate--;
  // A fast oscillator bites at 0.81 of the period, and kicks come every 0.25. A refresh, a print and
  // the kick itself must fit in what is left.
  check(period > 4 * chip.refreshCostMs, "timeout", `over ${4 * chip.refreshCostMs} ms on this bus`);
  checkFunction(options.healthy, "healthy", 1);
  checkFunction(options.onTimeout, "onTimeout", 1);
  check(!options.onTimeout || "irq" in chip.lines, "pins.irq", "given for onTimeout");
  choose(options.mcu, "mcu", (E as Partial<typeof E>).enableWatchdog ? [false, true] : [false], 1);

  (this as { timeout: number }).timeout = period;
  const watchdog: Api.Watchdog & CounterOwner = addMethods(this, {
    start() {
      giveCounter(chip, watchdog, options.onTimeout, period / 4);
      // The microcontroller's watchdog gets two periods, so that the chip's bites first.
      if (options.mcu) E.enableWatchdog(period / 500, false);
      chip.change([Command.TimerDis, rate, Command.ClrWdt, Command.WdtEn, Command.IrqEn]);
    },

    tend() {
      let well: unknown;
      try {
        well = !options.healthy || options.healthy();
      } finally {
        if (well) watchdog.kick();
        // A stalled program is owed its bite even after a brown-out, so here the clear is left out.
        else if (chip.doubtful && chip.counter === watchdog) chip.change([Command.WdtEn, Command.IrqEn]);
      }
    },

    kick() {
      if (chip.counter !== watchdog) return;
      chip.change(chip.doubtful ? [Command.ClrWdt, Command.TimerDis, Command.WdtEn, Command.IrqEn] : [Command.ClrWdt]);
      chip.doubtful = false;
      if (options.mcu) E.kickWatchdog();
    },

    stop() {
      if (chip.counter !== watchdog) return;
      giveCounter(chip);
      // It cannot be disarmed, so the interpreter's idle loop takes over the kicking.
      if (options.mcu) E.enableWatchdog(period / 500, true);
    },
  });
}
