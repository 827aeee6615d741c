// Icons, and the calls that darken or light the whole glass.
import { checkNoMore, choose } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { Rows } from "../../chip/core";
import { beforeChange, sendChanges } from "../../chip/state";
import type { Bytes } from "../../natives";
import type { Glass } from "../glass";

export function icon(glass: Glass, name: string, lit: unknown, extra?: unknown): void {
  const core = glass.core;
  const position = iconAt(glass, name);
  if (typeof lit != "boolean") choose(lit, "lit", [true, false, 1, 0]);
  if (extra !== undefined) checkNoMore(extra, "icon takes only name and lit");
  beforeChange(core, "icons", Rows.None);
  setBit(core.bus.wanted, position, lit);
  sendChanges(core);
}

/** Its position. @inline */
export function iconAt(glass: Glass, name: string): number {
  const position = glass.iconBits["#" + name];
  if (position === undefined) refuseName(glass, "one");
  return position;
}

export function level(glass: Glass, name: string, n: number | null | undefined): void {
  const core = glass.core;
  const icons = glass.iconBits;
  const stem = "#" + name;
  let position = icons[stem + 1];
  if (position === undefined) refuseName(glass, "the stem, before 1, 2 and so on,");
  if (typeof n != "number" && n !== null && n !== undefined) refuse("n", "a number, or null");
  beforeChange(core, "icons", Rows.None);
  // A bar is lit from halfway to it. Nothing compares as less than NaN or undefined, and null is 0.
  const ram = core.bus.wanted;
  for (let bar = 1; position !== undefined; position = icons[stem + ++bar]) {
    setBit(ram, position, n! >= bar - 0.5);
  }
  sendChanges(core);
}

function refuseName(glass: Glass, what: string): never {
  const names: string[] = [];
  for (const key in glass.iconBits) names.push(key.substr(1));
  refuse("name", `${what} of this panel's icons: ${names.join(", ") || "none"}`);
}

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
  core.bus.wanted.fill(nibble);
  sendChanges(core);
}

/** @inline */
export function setBit(ram: Bytes, position: number, lit: unknown): void {
  const address = position >> 2;
  const bit = 1 << (position & 3);
  ram[address] = lit ? ram[address] | bit : ram[address] & ~bit;
}
