import type * as Api from "HT1621";
import { checkFunction, choose } from "../check";
import { checkChip, type Chip, type CounterOwner } from "../chip/chip";
import { Command } from "../chip/commands";
import { onFalling } from "../chip/resources";
import { checkIrq, claimCounter, releaseCounter } from "./counter";

export class TimeBase implements Api.TimeBase, CounterOwner {
  private readonly owner: Chip;
  private rate = 0;
  /** Refresh intervals since the last tick, in ms. */
  private silence = 0;

  constructor(chip: Api.Chip) {
    this.owner = checkChip(chip);
    checkIrq(this.owner, "a time base");
  }

  start(hz: number, fn: () => void): void {
    const rate = choose(hz, "hz", [1, 2, 4, 8, 16, 32, 64, 128]);
    checkFunction(fn, "fn");
    claimCounter(this.owner, this, () => {
      const unwatch = onFalling(this.owner.lines.irq!, () => {
        this.silence = 0;
        fn();
      });
      this.rate = rate;
      this.arm();
      return unwatch;
    });
  }

  stop(): void {
    releaseCounter(this.owner, this);
  }

  /** Restarting the counter would disturb the ticks, so it waits until the slowest oscillator is overdue. */
  refreshed(intervalMs: number): void {
    if (this.silence > 1400 >> this.rate) this.arm();
    else this.silence += intervalMs;
  }

  private arm(): void {
    this.silence = 0;
    // On some models WDT DIS stops the time base too, so it goes first.
    this.owner.change([Command.WdtDis, Command.F1 + this.rate, Command.ClrTimer, Command.TimerEn, Command.IrqEn]);
  }
}
