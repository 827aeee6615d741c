import type * as Api from "HT1621";
import { checkBusFree, type Bus } from "../bus/bus";
import { checkWhole, choose, fail } from "../check";
import { isWhole } from "../natives";
import type { Glass } from "./glass";

/** @inline */
export function iconMethods(glass: Glass): Pick<Api.Display, "icon" | "level"> {
  return {
    icon(name, lit) {
      const bus = glass.core.bus;
      const position = glass.icons["#" + name];
      if (position === undefined) fail(`name must be one of this panel's icons: ${namesOf(glass.icons)}`);
      if (typeof lit != "boolean") choose(lit, "lit", [true, false, 1, 0]);
      beforeIcons(bus);
      setIcon(bus, position, lit);
      if (!bus.hold) bus.flush();
    },

    level(name, n) {
      const bus = glass.core.bus;
      const bars = glass.levels["#" + name];
      if (!bars) fail(`name must be the stem of numbered icons, as "battery" is of battery1; this panel has: ${namesOf(glass.levels)}`);
      if (!isWhole(n, bars.length)) checkWhole(n, "n", 0, bars.length);
      beforeIcons(bus);
      for (const position of bars) {
        setIcon(bus, position, n > 0);
        n--;
      }
      if (!bus.hold) bus.flush();
    },
  };
}

/** @inline */
function beforeIcons(bus: Bus): void {
  checkBusFree();
  if (bus.onDraw) bus.onDraw("icons");
}

/** `position` is 4 x SEG + COM. @inline */
function setIcon(bus: Bus, position: number, lit: unknown): void {
  if (lit) bus.wanted[position >> 2] |= 1 << (position & 3);
  else bus.wanted[position >> 2] &= ~(1 << (position & 3));
}

/** @inline */
function namesOf(table: object): string {
  return Object.keys(table).map(key => key.substr(1)).join(", ") || "none";
}
