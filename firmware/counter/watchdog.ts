import type * as Api from "HT1621";
import { check, checkFunction, checkNumber, checkOptions, choose } from "../check";
import { checkChip, type Chip, type CounterOwner } from "../chip/chip";
import { Command } from "../chip/commands";
import { every, onFalling } from "../chip/resources";
import { checkIrq, claimCounter, releaseCounter } from "./counter";

export class Watchdog implements Api.Watchdog, CounterOwner {
  readonly timeout: number;
  private readonly owner: Chip;
  private readonly given: Api.WatchdogOptions;
  private readonly rate: number;
  /** Set when the chip may have lost its settings. */
  private doubtful = false;

  constructor(chip: Api.Chip, given?: Api.WatchdogOptions) {
    const options = checkOptions(given, "options", "timeout, healthy, onTimeout, mcu");
    const owner = checkChip(chip);
    const wanted = options.timeout === undefined ? 4000 : options.timeout;
    checkNumber(wanted, "timeout", 1, 4000);
    checkFunction(options.healthy, "healthy", true);
    checkFunction(options.onTimeout, "onTimeout", true);
    if (options.onTimeout) checkIrq(owner, "onTimeout");
    choose(options.mcu, "mcu", [true, false], 0);
    check(!options.mcu || E.enableWatchdog, "mcu", "false on a board without E.enableWatchdog");
    let rate = Command.F128;
    let period = 4000 / 128;
    for (; period < wanted; period *= 2) rate--;
    // A fast oscillator bites at 0.81 of the period, and kicks come every 0.25. A refresh, a print and
    // the kick itself must fit in what is left.
    const shortest = Math.ceil(4 * owner.refreshCostMs);
    check(period >= shortest, "timeout", `at least ${shortest} ms on this bus`);
    this.owner = owner;
    this.given = Object.assign({}, options);
    this.rate = rate;
    this.timeout = period;
  }

  start(): void {
    const chip = this.owner;
    const options = this.given;
    claimCounter(chip, this, () => {
      const unwatch = options.onTimeout && onFalling(chip.lines.irq!, options.onTimeout);
      const cancel = every(this.timeout / 4, this.turn.bind(this));
      this.armMcu(false);
      chip.change([Command.TimerDis, this.rate, Command.ClrWdt, Command.WdtEn, Command.IrqEn]);
      return () => {
        cancel();
        if (unwatch) unwatch();
        this.armMcu(true);
      };
    });
  }

  kick(): void {
    if (this.owner.counterOwner !== this) return;
    this.owner.change(this.doubtful ? [Command.ClrWdt, Command.TimerDis, Command.WdtEn, Command.IrqEn] : [Command.ClrWdt]);
    this.doubtful = false;
    if (this.given.mcu) E.kickWatchdog();
  }

  stop(): void {
    releaseCounter(this.owner, this);
  }

  /** Enabling should follow a clear, and a clear is a kick. So the loop's next turn does it. */
  refreshed(): void {
    this.doubtful = true;
  }

  private turn(): void {
    const healthy = this.given.healthy;
    let well: unknown;
    try {
      well = !healthy || healthy();
    } finally {
      if (well) this.kick();
      // A stalled program is owed its bite even after a brown-out, so here the clear is left out.
      else if (this.doubtful && this.owner.counterOwner === this) this.owner.change([Command.WdtEn, Command.IrqEn]);
    }
  }

  /**
   * The microcontroller's watchdog gets two periods, so that the chip's bites first. It cannot be
   * disarmed; `automatic` leaves the kicking to the interpreter's idle loop.
   */
  private armMcu(automatic: boolean): void {
    if (this.given.mcu) E.enableWatchdog(this.timeout / 500, automatic);
  }
}
