import { checkBusFree } from "../bus/bus";
import { Command, slotOf } from "./commands";
import type { Core } from "./core";

/** Remembers commands and sends them. While the chip sleeps they wait for `wake`, unless `evenAsleep`. @quick */
export function sendCommands(core: Core, codes: readonly number[], evenAsleep?: boolean): void {
  checkBusFree();
  if (evenAsleep || !core.asleep) core.link.extras().commandFrame(codes);
  // Slot.None lies past the array's end, where a store does nothing.
  for (const code of codes) core.settings[slotOf(code)] = code;
}

/** The commands for 2000 Hz, 4000 Hz, or with 0 for silence. @inline */
export function toneCommands(core: Core, hz: number): number[] {
  return hz ? [hz == 2000 ? core.lowTone : Command.Tone2k + Command.Tone4k - core.lowTone, Command.ToneOn] : [Command.ToneOff];
}

/** SYS DIS does nothing with an external clock, so everything is stopped by name. @inline */
export function sleepCommands(): number[] {
  return [Command.ToneOff, Command.IrqDis, Command.WdtDis, Command.TimerDis, Command.LcdOff, Command.SysDis];
}
