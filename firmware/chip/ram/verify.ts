import { Sizes } from "../../bus/bus";
import { Bytes } from "../../natives";
import type { Chip } from "../core";
import { holdsWhatWasSent } from "./read";

export function verify(chip: Chip): boolean {
  const bus = chip.core.dataBus;
  if (!holdsWhatWasSent(chip)) return false;
  // An unconnected DATA line reads as all ones or all zeros too. Then only a bit that changes proves a chip.
  if (E.sum(bus.sent) % (15 * Sizes.Ram)) return true;
  const ram = new Bytes(bus.sent);
  const groups = new Int32Array(ram.buffer);
  ram[31] ^= 8;
  bus.extras().flushInstead(groups, 0, Sizes.Groups);
  const hasFlipped = holdsWhatWasSent(chip);
  ram[31] ^= 8;
  bus.extras().flushInstead(groups, 0, Sizes.Groups);
  return hasFlipped;
}
