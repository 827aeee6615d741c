import { checkNoMore, choose } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { beforeChange, Rows } from "../../chip/core";
import { sendChanges } from "../../chip/state";
import type { Glass } from "../glass";
import { setBit } from "./bits";

export function icon(glass: Glass, name: string, lit: unknown, extra?: unknown): void {
  const core = glass.core;
  const position = iconAt(glass, name);
  if (typeof lit != "boolean") choose(lit, "lit", [true, false, 1, 0]);
  if (extra !== undefined) checkNoMore(extra, "icon takes only name and lit");
  beforeChange(core, "icons", Rows.None);
  setBit(core.dataBus.wanted, position >> 2, position & 3, lit);
  sendChanges(core);
}

/** 4 x SEG + COM. @inline */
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
  const ram = core.dataBus.wanted;
  for (let bar = 1; position !== undefined; position = icons[stem + ++bar]) {
    setBit(ram, position >> 2, position & 3, n! >= bar - 0.5);
  }
  sendChanges(core);
}

function refuseName(glass: Glass, what: string): never {
  const names: string[] = [];
  for (const key in glass.iconBits) names.push(key.substr(1));
  refuse("name", `${what} of this panel's icons: ${names.join(", ") || "none"}`);
}
