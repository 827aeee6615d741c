import { refuse } from "../../checks/fail";
import { Family } from "../../family";
import { Command, Slot } from "../commands";
import type { Chip, Core } from "../core";
import { sendUnlessAsleep } from "../state";

export function tone(chip: Chip, hz: number): void {
  if (hz !== 0 && hz !== 2000 && hz !== 4000) refusePitch();
  sendTone(chip, hz);
}

export function refusePitch(): never {
  refuse("hz", "one of [0,2000,4000]; others need a piezo: new Buzzer(chip, {pin})");
}

/** Sounds 2000 Hz or 4000 Hz, or with no pitch ends the tone. @cached */
export function sendTone(owner: { core: Core }, hz?: number): void {
  const core = owner.core;
  const pitch = hz == 2000 ? core.lowTone : Command.Tone2k + Command.Tone4k - core.lowTone;
  sendUnlessAsleep(core, !hz ? [Command.ToneOff] : Family.HasToneOn ? [pitch, Command.ToneOn] : [pitch]);
  core.settings[Slot.Tone] = hz ? Command.ToneOn : Command.ToneOff;
  if (hz) core.settings[Slot.Pitch] = pitch;
}
