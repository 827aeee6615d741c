import type * as Api from "HT1621";
import { check, checkFunction, choose } from "../check";
import { checkChip, type Chip } from "../chip/chip";
import { Command } from "../chip/commands";
import { addMethods } from "../methods";
import { giveCounter, type CounterOwner } from "./counter";

export function TimeBase(this: Api.TimeBase, chip: Chip): void {
  let rate: number;
  let ticked: unknown;
  checkChip(chip);
  check("irq" in chip.lines, "pins.irq", "given for a time base");

  function arm(): void {
    // On some models WDT DIS stops the time base too, so it goes first.
    chip.change([Command.WdtDis, Command.F1 + rate, Command.ClrTimer, Command.TimerEn, Command.IrqEn]);
  }

  const base: Api.TimeBase & CounterOwner = addMethods(this, {
    start(hz: number, fn: () => void) {
      const chosen = choose(hz, "hz", [1, 2, 4, 8, 16, 32, 64, 128]);
      checkFunction(fn, "fn");
      // Even the slowest oscillator ticks within 1.3 s.
      giveCounter(chip, base, () => ((ticked = 1), fn()), chip.refreshMs && 1500);
      rate = chosen;
      arm();
    },

    /** Restarting the counter would disturb the ticks, so a refresh leaves that until they have stopped. */
    tend() {
      if (!ticked) arm();
      ticked = 0;
    },

    stop() {
      if (chip.counter === base) giveCounter(chip);
    },
  });
}
