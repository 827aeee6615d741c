import { beforeChange, Rows } from "../../chip/core";
import { sendChanges } from "../../chip/state";
import type { Glass } from "../glass";

export function clear(glass: Glass): void {
  setEveryNibble(glass, 0);
}

export function fill(glass: Glass): void {
  setEveryNibble(glass, 15);
}

/** @inline */
function setEveryNibble(glass: Glass, nibble: number): void {
  const core = glass.core;
  beforeChange(core, "digits", Rows.All);
  core.dataBus.wanted.fill(nibble);
  sendChanges(core);
}
