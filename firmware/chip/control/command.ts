// Commands that are given by their codes.
import type { Bias } from "HT1621";
import { checkOptions, checkWhole, choose } from "../../checks/check";
import { fail, refuse } from "../../checks/fail";
import { Family } from "../../family";
import { Bytes, isArray, isWhole } from "../../natives";
import { biasCommand, Command, commonsOf, Slot } from "../commands";
import type { Chip, Core } from "../core";
import { acquireBus } from "../state";

const enum Most {
  Codes = 32,
}

export function command(chip: Chip, given: number | readonly number[] | Bytes): void {
  const codes: number[] = isArray(given) || given instanceof Bytes ? [].slice.call(given) : [given];
  checkWhole(codes.length, "the number of codes", 1, Most.Codes);
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i];
    if (!isWhole(code, 255) || slotOf(code) == Slot.Forbidden) {
      refuse("code", "one of HT1621.CMD but TEST");
    }
  }
  sendCommands(chip.core, codes, true);
}

export function configure(chip: Chip, given: { bias?: Bias; commons?: number }): void {
  if (!Family.HasBias) return fail("an HT1622 cannot be configured: it always has 1/4 bias and 8 commons");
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

/** Remembers commands and sends them. In standby they wait, unless `evenInStandby`. */
export function sendCommands(core: Core, codes: readonly number[], evenInStandby?: boolean): void {
  acquireBus();
  if (evenInStandby || !core.standby) core.bus.extras().commandFrame(codes);
  // In a variable, it is loaded only once.
  const slotFor = slotOf;
  for (const code of codes) core.settings[slotFor(code)] = code;
}

/** The setting that a command changes. The codes of a kind lie together, in the order of `Command`. */
function slotOf(code: number): Slot {
  if (Family.Commons > 4 && isOnlyOfHt1621(code)) return Slot.Forbidden;
  if (code <= Command.SysEn) return Slot.System;
  if (code <= Command.LcdOn) return Slot.Lcd;
  if (code <= Command.WdtEn) return code == Command.TimerDis || code == Command.TimerEn ? Slot.Timer : Slot.Watchdog;
  if (code <= Command.ToneOn) return Slot.Tone;
  // The last bit of a clear is free.
  if (code >> 1 == Command.ClrTimer >> 1) return Slot.ClearTimer;
  if (code < Command.Xtal32k) return code >> 1 == Command.ClrWdt >> 1 ? Slot.ClearWatchdog : Slot.Forbidden;
  if (code < Command.Bias) return Slot.Clock;
  if (code < Command.Tone4k) return commonsOf(code) <= 4 ? Slot.Bias : Slot.Forbidden;
  if (code < Command.IrqDis) return Slot.Pitch;
  if (code < Command.F1) return Slot.Irq;
  if (code < Command.F1 + 32) return Slot.Rate;
  return code == Command.Normal ? Slot.Mode : Slot.Forbidden;
}

/** TONE ON, the crystal, the biases, and the even codes of the two clears. @inline */
function isOnlyOfHt1621(code: number): boolean {
  return code == Command.ToneOn || code >> 2 == Command.Xtal32k >> 2 || code >> 5 == Command.Bias >> 5 ||
    code == Command.ClrTimer - 1 || code == Command.ClrWdt - 1;
}
