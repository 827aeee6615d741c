import { choose } from "../../checks/check";
import { Command } from "../commands";
import type { Chip, Core } from "../core";
import { sendCommands } from "./sending";

export function tone(chip: Chip, hz: number): void {
  choose(hz, "hz", [0, 2000, 4000]);
  sendCommands(chip.core, toneCommands(chip.core, hz));
}

/** The commands for 2000 Hz, 4000 Hz, or with 0 for silence. */
export function toneCommands(core: Core, hz: number): number[] {
  const highTone = Command.Tone2k + Command.Tone4k - core.lowTone;
  return hz ? [hz == 2000 ? core.lowTone : highTone, Command.ToneOn] : [Command.ToneOff];
}
