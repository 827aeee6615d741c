import { check } from "../check";
import type { Chip } from "../chip/chip";
import { Command } from "../chip/commands";
import { Resource, type Release } from "../chip/resources";

/**
 * Gives the chip's one counter, and its IRQ pin, to a watchdog or a time base, which is known by its
 * `onRefresh`. Its owner may start afresh. `onIrq` is called whenever IRQ falls.
 */
export function claimCounter(
  chip: Chip,
  onRefresh: NonNullable<Chip["onRefresh"]>,
  onIrq: (() => void) | undefined,
  begin: () => Release | void,
): void {
  check((chip.onRefresh || onRefresh) === onRefresh, "the running watchdog or time base", "stopped first");
  chip.claim(Resource.Counter, () => {
    const watch = onIrq && setWatch(onIrq, chip.lines.irq!, { repeat: true, edge: "falling" });
    const release = begin();
    chip.onRefresh = onRefresh;
    return () => {
      chip.onRefresh = undefined;
      if (release) release();
      chip.change([Command.IrqDis, Command.WdtDis, Command.TimerDis]);
      try {
        if (watch) clearWatch(watch);
      } catch (_gone) {
        // Ctrl-C or a bare clearWatch() has removed it already.
      }
    };
  });
}
