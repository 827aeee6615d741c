import type * as Api from "HT1621";
import { check, checkFunction, checkOptions, checkRange, choose } from "../check";
import { checkChip } from "../chip/chip";
import { Command } from "../chip/commands";
import { every, Resource } from "../chip/resources";
import { addMethods } from "../methods";
import { claimCounter } from "./counter";

export function Watchdog(this: Api.Watchdog, given: Api.Chip, givenOptions?: Api.WatchdogOptions): void {
  const chip = checkChip(given);
  const options = checkOptions(givenOptions, "options", "timeout, healthy, onTimeout, mcu", { timeout: 4000 });
  let rate = Command.F128;
  let period = 4000 / 128;
  /** Set when the chip may have lost its settings. Enabling should follow a clear, so the next kick does it. */
  let doubtful = false;
  for (checkRange(options.timeout, "timeout", 1, 4000, 1); period < options.timeout; period *= 2) rate--;
  // A fast oscillator bites at 0.81 of the period, and kicks come every 0.25. A refresh, a print and
  // the kick itself must fit in what is left.
  check(period > 4 * chip.refreshCostMs, "timeout", `over ${Math.ceil(4 * chip.refreshCostMs)} ms on this bus`);
  checkFunction(options.healthy, "healthy", 1);
  checkFunction(options.onTimeout, "onTimeout", 1);
  check(!options.onTimeout || "irq" in chip.lines, "pins.irq", "given for onTimeout");
  choose(options.mcu, "mcu", (E as Partial<typeof E>).enableWatchdog ? [false, true] : [false], 1);

  function onRefresh(): void {
    doubtful = true;
  }

  (this as { timeout: number }).timeout = period;
  const watchdog: Api.Watchdog = addMethods(this, {
    start() {
      // The microcontroller's watchdog gets two periods, so that the chip's bites first. It cannot be
      // disarmed; `automatic` leaves the kicking to the interpreter's idle loop.
      const armMcu = (automatic: boolean) => options.mcu && E.enableWatchdog(period / 500, automatic);
      claimCounter(chip, onRefresh, options.onTimeout, () => {
        armMcu(false);
        chip.change([Command.TimerDis, rate, Command.ClrWdt, Command.WdtEn, Command.IrqEn]);
        return every(period / 4, () => {
          let well: unknown;
          try {
            well = !options.healthy || options.healthy();
          } finally {
            if (well) watchdog.kick();
            // A stalled program is owed its bite even after a brown-out, so here the clear is left out.
            else if (doubtful && chip.onRefresh === onRefresh) chip.change([Command.WdtEn, Command.IrqEn]);
          }
        }, armMcu.bind(null, true));
      });
    },

    kick() {
      if (chip.onRefresh !== onRefresh) return;
      chip.change(doubtful ? [Command.ClrWdt, Command.TimerDis, Command.WdtEn, Command.IrqEn] : [Command.ClrWdt]);
      doubtful = false;
      if (options.mcu) E.kickWatchdog();
    },

    stop() {
      if (chip.onRefresh === onRefresh) chip.claim(Resource.Counter);
    },
  } satisfies Omit<Api.Watchdog, "timeout">);
}
