// Lets any number of features change what a flush sends.
import { Sizes, type Patch } from "../../bus/bus";
import { Bytes } from "../../natives";
import type { Core } from "../core";

/** Changes a copy of the RAM that is about to be sent. */
export type Filter = (ram: Bytes) => void;

export interface Filtered extends Core {
  sieves?: Record<string, Filter>;
  /** While this is true and there is any filter, nothing is sent. */
  isHeld?: boolean;
}

/** Sets the filter of that name, or removes it. The caller sends what that changes. */
export function setFilter(core: Filtered, name: string, filter?: Filter): void {
  const filters = core.sieves || (core.sieves = {});
  if (filter) filters[name] = filter;
  else delete filters[name];
  core.sender = Object.keys(filters).length ? sendFiltered.bind(null, core, filters) : undefined;
}

function sendFiltered(core: Filtered, filters: Record<string, Filter>, patch?: Patch): void {
  if (patch) core.dataBus.applyPatch(patch, false);
  if (core.isHeld) return;
  const ram = new Bytes(core.dataBus.wanted);
  for (const name in filters) filters[name](ram);
  core.dataBus.extras().flushInstead(new Int32Array(ram.buffer), 0, Sizes.Groups);
}
