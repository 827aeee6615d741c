import type { Bias } from "HT1621";
import { checkOptions, checkWhole, choose } from "../../checks/check";
import { biasCommand, commonsOf, Slot } from "../commands";
import type { Chip } from "../core";
import { sendCommands } from "./sending";

export function configure(chip: Chip, given: { bias?: Bias; commons?: number }): void {
  const now = chip.core.settings[Slot.Bias];
  // Unlike options, this may not be left out.
  const drive = checkOptions<Required<typeof given>>(given || null!, "drive", {
    bias: now & 1 ? "1/3" : "1/2",
    commons: commonsOf(now),
  });
  choose(drive.bias, "bias", ["1/2", "1/3"]);
  checkWhole(drive.commons, "commons", 2, 4);
  sendCommands(chip.core, [biasCommand(drive.bias, drive.commons)]);
}
