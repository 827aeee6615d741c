import { Sizes } from "../../bus/bus";
import { checkWhole } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { Bytes, isArray, isWhole } from "../../natives";
import { Slot } from "../commands";
import type { Chip } from "../core";
import { sendCommands, slotOf } from "./sending";

export function command(chip: Chip, given: number | readonly number[] | Bytes): void {
  const codes: number[] = isArray(given) || given instanceof Bytes ? [].slice.call(given) : [given];
  checkWhole(codes.length, "the number of codes", 1, Sizes.Ram);
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i];
    if (!isWhole(code, 255) || slotOf(code) == Slot.Forbidden) {
      refuse("code", "one of HT1621.CMD but TEST");
    }
  }
  sendCommands(chip.core, codes, true);
}
