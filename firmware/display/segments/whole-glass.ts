import { checkBusFree } from "../../bus/busy";
import { Rows } from "../../chip/core";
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
  checkBusFree();
  if (core.announce) core.announce("digits", Rows.All);
  core.link.wanted.fill(nibble);
  sendChanges(core);
}
