import type { DrawListener } from "HT1621";
import { checkFunction } from "../../checks/check";
import type { Chip, Core, Rows } from "../core";

export function onDraw(chip: Chip, listener?: DrawListener): void {
  if (listener !== undefined) checkFunction(listener, "listener");
  chip.core.listener = listener;
  chip.core.announce = announce;
}

/** Tells the user's listener, and stops the scrolls in `rows`. It leaves the core once neither needs it. @cached */
export function announce(core: Core, what: "digits" | "icons", rows: Rows, pending?: Uint16Array): void {
  const listener = core.listener;
  if (listener) {
    const kept = pending && new Uint16Array(pending);
    listener(what);
    if (kept) pending.set(kept);
  }
  core.scrolling! &= ~rows;
  if (!core.scrolling && !core.listener) core.announce = undefined;
}
