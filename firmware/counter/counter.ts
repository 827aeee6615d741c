import { check } from "../check";
import type { Chip } from "../chip/chip";
import { Command } from "../chip/commands";
import { Resource } from "../chip/resources";

/** A watchdog or a time base. */
export interface CounterOwner {
  stop(): void;
  /** Runs on a timer for as long as it has the counter. */
  tend(): void;
}

/**
 * Gives the chip's one counter and its IRQ pin to `owner`, which may have them already; with no owner,
 * frees them. `onIrq` is called whenever IRQ falls, and `owner.tend` every `ms`.
 */
export function giveCounter(chip: Chip, owner?: CounterOwner, onIrq?: () => void, ms?: number): void {
  if (owner) {
    check((chip.counter || owner) === owner, "the running watchdog or time base", "stopped first");
    chip.claim(Resource.Counter, owner.stop, owner.tend, ms);
  } else {
    chip.change([Command.IrqDis, Command.WdtDis, Command.TimerDis]);
    chip.counter = undefined;
    chip.claim(Resource.Counter);
    try {
      if (chip.irqWatch) clearWatch(chip.irqWatch);
    } catch {
      // Ctrl-C or a bare clearWatch() has removed it already.
    }
  }
  chip.counter = owner;
  chip.irqWatch = onIrq && setWatch(onIrq, chip.lines.irq!, { repeat: true, edge: "falling" });
}
