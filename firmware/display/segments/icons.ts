import { checkBusFree } from "../../bus/busy";
import { checkNoMore, choose } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { Rows, type Core } from "../../chip/core";
import { sendChanges } from "../../chip/state";
import type { Glass } from "../glass";
import { setBit } from "./bits";

export function icon(glass: Glass, name: string, lit: unknown, extra?: unknown): void {
  const core = glass.core;
  const position = glass.iconBits["#" + name];
  if (position === undefined) refuseName(glass, "one");
  if (typeof lit != "boolean") choose(lit, "lit", [true, false, 1, 0]);
  if (extra !== undefined) checkNoMore(extra, "icon takes only name and lit");
  beforeIcons(core);
  setBit(core.link.wanted, position >> 2, position & 3, lit);
  sendChanges(core);
}

export function level(glass: Glass, name: string, n: number | null | undefined): void {
  const core = glass.core;
  const icons = glass.iconBits;
  const stem = "#" + name;
  const bars: number[] = [];
  let count = 0;
  while ((bars[count] = icons[stem + (count + 1)]!) !== undefined) count++;
  if (!count) refuseName(glass, "the stem, before 1, 2 and so on,");
  if (typeof n != "number" && n !== null && n !== undefined) refuse("n", "a number, or null");
  beforeIcons(core);
  // A bar is lit from halfway to it. Nothing compares as less than NaN or undefined, and null is 0.
  const ram = core.link.wanted;
  while (count--) setBit(ram, bars[count] >> 2, bars[count] & 3, n! >= count + 0.5);
  sendChanges(core);
}

/** @inline */
function beforeIcons(core: Core): void {
  checkBusFree();
  if (core.announce) core.announce("icons", Rows.None);
}

function refuseName(glass: Glass, what: string): never {
  const names: string[] = [];
  for (const key in glass.iconBits) names.push(key.substr(1));
  refuse("name", `${what} of this panel's icons: ${names.join(", ") || "none"}`);
}
