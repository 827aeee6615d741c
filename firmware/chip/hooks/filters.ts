// Lets any number of features change what a flush sends.
import type { Patch } from "../../bus/bus";
import { Bytes } from "../../natives";
import type { Core } from "../core";

/** Changes the RAM that is about to be sent, or returns true to hold it back. */
export type Filter = (ram: Bytes) => boolean | void;

interface Filtered extends Core {
  sieves?: Record<string, Filter>;
}

/** Sets the filter of that name, or removes it. The caller sends what that changes. */
export function setFilter(core: Filtered, name: string, filter?: Filter): void {
  const filters = core.sieves || (core.sieves = {});
  if (filter) filters[name] = filter;
  else delete filters[name];
  core.sender = Object.keys(filters).length ? sendFiltered.bind(null, core, filters) : undefined;
}

function sendFiltered(core: Core, filters: Record<string, Filter>, patch?: Patch): void {
  if (patch) core.dataBus.applyPatch(patch, false);
  const ram = core.dataBus.wanted;
  const unfiltered = new Bytes(ram);
  let isHeld = false;
  for (const name in filters) if (filters[name](ram)) isHeld = true;
  if (!isHeld) core.dataBus.flush();
  ram.set(unfiltered);
}
