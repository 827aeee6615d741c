import { check } from "../check";
import type { Chip, CounterOwner } from "../chip/chip";
import { Command } from "../chip/commands";
import { Resource, type Release } from "../chip/resources";

/** Gives the chip's one counter, and its IRQ pin, to a watchdog or a time base. Its owner may start afresh. */
export function claimCounter(chip: Chip, owner: CounterOwner, begin: () => Release): void {
  check((chip.counterOwner || owner) === owner, "the chip's other watchdog or time base", "stopped first");
  chip.claim(Resource.Counter, () => {
    const release = begin();
    chip.counterOwner = owner;
    return () => {
      chip.counterOwner = undefined;
      release();
      chip.change([Command.IrqDis, Command.WdtDis, Command.TimerDis]);
    };
  });
}

export function releaseCounter(chip: Chip, owner: CounterOwner): void {
  if (chip.counterOwner === owner) chip.claim(Resource.Counter);
}

export function checkIrq(chip: Chip, purpose: string): void {
  check(chip.lines.irq !== undefined, "pins.irq", "given for " + purpose);
}
