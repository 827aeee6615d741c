// The chip has one counter and one IRQ pin, which a watchdog and a time base cannot share.
import { checkBusFree } from "../bus/busy";
import { refuse } from "../checks/fail";
import { Command, Slot } from "../chip/commands";
import type { Core } from "../chip/core";
import { Counter, type CounterTask } from "../chip/hooks/counter";
import { endTask } from "../chip/tasks";

/** One watchdog's or time base's hold on the counter. */
export interface Claim extends CounterTask {
  timer?: number;
  watch?: number | string;
}

/** `afterwards` is called each time that the claim has ended. */
export function newClaim(core: Core, afterwards?: () => void): Claim {
  const claim: Claim = {
    finish() {
      dropCallbacks(claim);
      core.settings.set([Command.WdtDis, Command.TimerDis, Command.IrqDis], Slot.Watchdog);
      if (!core.standby) core.dataBus.extras().commandFrame([Command.IrqDis, Command.WdtDis, Command.TimerDis]);
      if (afterwards) afterwards();
    },
  };
  return claim;
}

/** Takes the counter, or keeps it. `onIrq` is then called whenever IRQ falls, and `tend` every `ms`. */
export function takeCounter(
  core: Core,
  claim: Claim,
  onIrq: (() => void) | undefined,
  tend: () => void,
  ms: number,
): void {
  checkBusFree();
  if (core.tasks[Counter.Task] && !hasCounter(core, claim)) {
    refuse("the running watchdog or time base", "stopped first");
  }
  // The new watch comes before the old one goes, so that no edge is lost. It has the old ID only if that was gone.
  const watch = onIrq && setWatch(onIrq, core.lines.irq!, { repeat: true, edge: "falling" });
  if (watch === claim.watch) claim.watch = undefined;
  dropCallbacks(claim);
  claim.watch = watch;
  if (ms) claim.timer = setInterval(tend, ms);
  core.tasks[Counter.Task] = claim;
}

function dropCallbacks(claim: Claim): void {
  if (claim.timer) clearInterval(claim.timer);
  try {
    if (claim.watch) clearWatch(claim.watch);
  } catch {
    // Ctrl-C or a bare clearWatch() has removed it already.
  }
  claim.timer = claim.watch = undefined;
}

/** @inline */
export function hasCounter(core: Core, claim: Claim): boolean {
  return core.tasks[Counter.Task] === claim;
}

/** @inline */
export function releaseCounter(core: Core, claim: Claim): void {
  if (hasCounter(core, claim)) endTask(core, Counter.Task);
}
