// Espruino abandons a call on Ctrl-C, or when its stack or its memory runs out, and does not run `finally`.
import type { Core } from "../core";
import { acquireBus, sendChanges } from "../state";

/** Comes before a call sets one of the core's flags, which it must clear again. @cached */
export function guardUntilIdle(core: Core): void {
  acquireBus();
  if (core.isGuarded) return;
  // A mishap in a watch swallows the timers that are due, and one in an event swallows the events. So both are used.
  const emitter = {} as Emitter;
  const atIdle = clearFlags;
  setTimeout(atIdle, 0, core);
  emitter.on("idle", atIdle);
  emitter.emit("idle", core);
  core.isGuarded = true;
}

/** Once the board is idle no call is going on, so a flag that is still set was abandoned. @cached */
function clearFlags(core: Core): void {
  const wasHeld = core.isHeld;
  core.isGuarded = core.isHeld = core.isModifying = core.page = undefined;
  if (wasHeld) releaseChanges(core, undefined);
}

/** Ends a hold, and sends what was drawn meanwhile. A hold inside another leaves that one on. @inline */
export function releaseChanges(core: Core, wasHeld: boolean | undefined): unknown {
  return (core.isHeld = wasHeld), acquireBus(), sendChanges(core);
}
