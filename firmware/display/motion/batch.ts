import { checkBusFree } from "../../bus/busy";
import { checkFunction } from "../../checks/check";
import { setFilter, type Filtered } from "../../chip/hooks/filters";
import { endIfAbandoned, unfinished } from "../../chip/hooks/unfinished";
import { sendChanges } from "../../chip/state";
import type { Glass } from "../glass";

export function batch(glass: Glass, fn: () => void): void {
  const core: Filtered = glass.core;
  checkFunction(fn, "fn");
  checkBusFree();
  // A batch inside another leaves the hold on, and so sends nothing.
  const isInner = core.isHeld;
  const end = () => {
    core.isHeld = isInner;
    checkBusFree();
    if (!isInner) setFilter(core, "batch");
    sendChanges(core);
  };
  endIfAbandoned(end);
  setFilter(core, "batch", () => undefined);
  core.isHeld = true;
  try {
    fn();
  } finally {
    end();
    unfinished.pop();
  }
}
