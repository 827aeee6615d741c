// @part digits
import { checkBusFree, type Bus } from "../bus/bus";
import { checkWhole, choose } from "../check";
import { refuse } from "../fail";
import { isWhole } from "../natives";
import type { Glass } from "./glass";

export function icon(glass: Glass, name: string, lit: unknown): void {
  const bus = glass.core.link;
  const position = glass.iconBits["#" + name];
  if (position === undefined) refuseName(glass, "one");
  if (typeof lit != "boolean") choose(lit, "lit", [true, false, 1, 0]);
  beforeIcons(bus);
  setIcon(bus, position, lit);
  if (!bus.hold) bus.flush();
}

export function level(glass: Glass, name: string, n: number): void {
  const bus = glass.core.link;
  const bars: number[] = [];
  let count = 0;
  while ((bars[count] = glass.iconBits[`#${name}${count + 1}`]!) !== undefined) count++;
  if (!count) refuseName(glass, "the stem, before 1, 2 and so on,");
  if (!isWhole(n, count)) checkWhole(n, "n", 0, count);
  beforeIcons(bus);
  while (count--) setIcon(bus, bars[count], count < n);
  if (!bus.hold) bus.flush();
}

/** @inline */
function beforeIcons(bus: Bus): void {
  checkBusFree();
  if (bus.listener) bus.listener("icons");
}

/** `position` is 4 x SEG + COM. @inline */
function setIcon(bus: Bus, position: number, lit: unknown): void {
  if (lit) bus.wanted[position >> 2] |= 1 << (position & 3);
  else bus.wanted[position >> 2] &= ~(1 << (position & 3));
}

function refuseName(glass: Glass, what: string): never {
  const names: string[] = [];
  for (const key in glass.iconBits) names.push(key.substr(1));
  refuse("name", `${what} of this panel's icons: ${names.join(", ") || "none"}`);
}
