import { checkBusFree } from "../../bus/busy";
import { checkFunction } from "../../checks/check";
import type { Core } from "../../chip/core";
import { setFilter } from "../../chip/hooks/filters";
import { sendChanges } from "../../chip/state";
import type { Glass } from "../glass";

interface Batching extends Core {
  isBatching?: boolean;
}

export function batch(glass: Glass, fn: () => void): void {
  const core: Batching = glass.core;
  checkFunction(fn, "fn");
  checkBusFree();
  if (core.isBatching) return void fn();
  core.isBatching = true;
  setFilter(core, "batch", () => true);
  try {
    fn();
  } finally {
    core.isBatching = false;
    setFilter(core, "batch");
    sendChanges(core);
  }
}
