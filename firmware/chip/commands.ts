import type * as Api from "HT1621";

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
  /** The sheets' patterns collide with TONE OFF and with CLR WDT; this code is clear of both. */
  ClrTimer = 0x0c,
  ClrWdt = 0x0e,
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
  Mode, Clock, System, Bias, Pitch, Tone, Rate, Watchdog, Timer, Irq, Lcd,
  /** For the two clears, which leave nothing to remember. */
  None,
  /** For TEST, and for codes that no sheet defines. */
  Forbidden,
}

/** @inline */
export function biasCommand(bias: Api.Bias, commons: number): number {
  return Command.Bias + (bias == "1/3" ? 1 : 0) + 4 * (commons - 2);
}

/** @inline */
export function commonsOf(code: number): number {
  return 2 + ((code >> 2) & 3);
}
