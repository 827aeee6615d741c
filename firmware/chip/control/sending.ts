import { checkBusFree } from "../../bus/busy";
import { Command, commonsOf, Slot } from "../commands";
import type { Core } from "../core";

/** Remembers commands and sends them. In standby they wait, unless `evenInStandby`. */
export function sendCommands(core: Core, codes: readonly number[], evenInStandby?: boolean): void {
  checkBusFree();
  if (evenInStandby || !core.standby) core.dataBus.extras().commandFrame(codes);
  // Kept at hand, so that it is loaded only once.
  const slotFor = slotOf;
  for (const code of codes) {
    const slot = slotFor(code);
    if (slot != Slot.None) core.settings[slot] = code;
  }
}

/** The setting that a command changes. The codes of a kind lie together, in the order of `Command`. */
export function slotOf(code: number): Slot {
  if (code <= Command.SysEn) return Slot.System;
  if (code <= Command.LcdOn) return Slot.Lcd;
  if (code <= Command.WdtEn) return code == Command.TimerDis || code == Command.TimerEn ? Slot.Timer : Slot.Watchdog;
  if (code <= Command.ToneOn) return Slot.Tone;
  if (code < Command.Xtal32k) {
    return code >= Command.ClrTimer && code <= Command.ClrWdt + 1 ? Slot.None : Slot.Forbidden;
  }
  if (code < Command.Bias) return Slot.Clock;
  if (code < Command.Tone4k) return commonsOf(code) <= 4 ? Slot.Bias : Slot.Forbidden;
  if (code < Command.IrqDis) return Slot.Pitch;
  if (code < Command.F1) return Slot.Irq;
  if (code < Command.F1 + 32) return Slot.Rate;
  return code == Command.Normal ? Slot.Mode : Slot.Forbidden;
}
