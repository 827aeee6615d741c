import type * as Api from "HT1621";
import { checkFunction, choose } from "../checks/check";
import { fail } from "../checks/fail";
import { Command, Slot } from "../chip/commands";
import { sendCommands } from "../chip/control/sending";
import { coreOf, type Chip } from "../chip/core";
import { Refresh } from "../chip/setup/refresh";
import { admitSubclass } from "../chip/setup/subclass";
import { now } from "../natives";
import { hasCounter, newClaim, releaseCounter, takeCounter } from "./counter";

const enum Patience {
  /** Even the slowest oscillator ticks within 1.3 s. */
  Seconds = 1.4,
  CheckMs = 1500,
}

export function TimeBase(this: Api.TimeBase, chip: Chip): void {
  const core = coreOf(chip);
  if (core.lines.irq === undefined) fail("a time base needs pins.irq in connect()");
  const claim = newClaim(core);
  /** When it last ticked, or was started. */
  let heardAt = 0;

  this.start = (hz, fn) => {
    const rate = Command.F1 + choose(hz, "hz", [1, 2, 4, 8, 16, 32, 64, 128]);
    checkFunction(fn, "fn");
    const isAtThatRate = hasCounter(core, claim) && core.settings[Slot.Rate] == rate;
    const tick = () => {
      heardAt = now();
      fn();
    };
    // Restarting the counter would disturb the ticks, so that waits until they have stopped.
    const armIfSilent = () => {
      if (Math.abs(now() - heardAt) < Patience.Seconds) return;
      heardAt = now();
      // On some models WDT DIS stops the time base too, so it goes first.
      sendCommands(core, [Command.WdtDis, rate, Command.ClrTimer, Command.TimerEn, Command.IrqEn]);
    };
    takeCounter(core, claim, tick, armIfSilent, core.tasks[Refresh.Task] ? Patience.CheckMs : 0);
    if (!isAtThatRate) heardAt = -Infinity;
    armIfSilent();
  };

  this.stop = () => {
    releaseCounter(core, claim);
  };
  admitSubclass(this, TimeBase, Object.getPrototypeOf(this));
}
