import type * as Api from "HT1621";
import { Family } from "../family";

export const enum Command {
  SysDis = 0x00,
  SysEn = 0x01,
  LcdOff = 0x02,
  LcdOn = 0x03,
  TimerDis = 0x04,
  WdtDis = 0x05,
  TimerEn = 0x06,
  WdtEn = 0x07,
  ToneOff = 0x08,
  ToneOn = 0x09,
  ClrTimer = Family.ClrTimer,
  ClrWdt = Family.ClrWdt,
  Xtal32k = 0x14,
  Rc256k = 0x18,
  Ext256k = 0x1c,
  /** Plus 1 for 1/3 bias, plus 4 for each common above two. */
  Bias = 0x20,
  Tone4k = 0x40,
  Tone2k = 0x60,
  IrqDis = 0x80,
  IrqEn = 0x88,
  /** Plus n for a tick of 2^n Hz, or a timeout of 4 / 2^n seconds. */
  F1 = 0xa0,
  F128 = 0xa7,
  Test = 0xe0,
  Normal = 0xe3,
}

/** The chip's settings. Each holds the last command of its kind; they are sent again in this order. */
export const enum Slot {
  Mode,
  Clock,
  System,
  /** In a family with no BIAS, this has no place of its own. */
  Bias = System + Family.HasBias,
  Pitch = Bias + 1,
  /** Where a pitch starts the tone, the two are one setting. */
  Tone = Pitch + Family.HasToneOn,
  Rate = Tone + 1,
  /** The sheets ask for the clears before the counter is enabled. */
  ClearTimer = Rate + 1,
  ClearWatchdog = ClearTimer + 1,
  Watchdog = ClearWatchdog + 1,
  Timer = Watchdog + 1,
  Irq = Timer + 1,
  Lcd = Irq + 1,
  /** For TEST, and for codes that no sheet defines. */
  Forbidden = Lcd + 1,
}

/** @inline */
export function biasCommand(bias: Api.Bias, commons: number): number {
  return Command.Bias + (bias == "1/3" ? 1 : 0) + 4 * (commons - 2);
}

/** @inline */
export function commonsOf(code: number): number {
  return 2 + ((code >> 2) & 3);
}
