import { Sizes } from "../../bus/bus";
import type { Chip } from "../core";
import { holdsWhatWasSent, read } from "./read";

export function verify(chip: Chip): boolean {
  const bus = chip.core.dataBus;
  if (!holdsWhatWasSent(chip)) return false;
  // An unconnected DATA line reads as all ones or all zeros too. Then only a bit that changes proves a chip.
  if (E.sum(bus.sent) % (15 * Sizes.Ram)) return true;
  const shown = bus.sent[31];
  const wanted = bus.wanted[31];
  bus.writeRam(31, [shown ^ 8]);
  const answer = read(chip, 31, 1)[0];
  bus.writeRam(31, [shown]);
  bus.wanted[31] = wanted;
  return answer == (shown ^ 8);
}
