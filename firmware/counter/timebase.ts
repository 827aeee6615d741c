import type * as Api from "HT1621";
import { check, checkFunction, choose } from "../check";
import { checkChip } from "../chip/chip";
import { Command } from "../chip/commands";
import { Resource } from "../chip/resources";
import { addMethods } from "../methods";
import { claimCounter } from "./counter";

export function TimeBase(this: Api.TimeBase, given: Api.Chip): void {
  const chip = checkChip(given);
  let rate = 0;
  /** The refresh intervals since the last tick, in ms. */
  let silence = 0;
  check("irq" in chip.lines, "pins.irq", "given for a time base");

  function arm(): void {
    silence = 0;
    // On some models WDT DIS stops the time base too, so it goes first.
    chip.change([Command.WdtDis, Command.F1 + rate, Command.ClrTimer, Command.TimerEn, Command.IrqEn]);
  }

  /** Restarting the counter would disturb the ticks, so it waits until the slowest oscillator is overdue. */
  function onRefresh(intervalMs: number): void {
    if (silence > 1400 >> rate) arm();
    else silence += intervalMs;
  }

  addMethods(this, {
    start(hz, fn) {
      checkFunction(fn, "fn");
      rate = choose(hz, "hz", [1, 2, 4, 8, 16, 32, 64, 128]);
      claimCounter(chip, onRefresh, () => ((silence = 0), fn()), arm);
    },

    stop() {
      if (chip.onRefresh === onRefresh) chip.claim(Resource.Counter);
    },
  } satisfies Api.TimeBase);
}
