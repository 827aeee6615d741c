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
  Mode = 0, Clock = 1, System = 2, Bias = 3, Pitch = 4, Tone = 5, Rate = 6, Watchdog = 7, Timer = 8, Irq = 9, Lcd = 10,
  /** For the two clears, which leave nothing to remember. */
  None = 11,
  /** For TEST, and for codes that no sheet defines. */
  Forbidden = 12,
}

/** The setting that a command changes. The codes of a kind lie together, in the order of `Command`. */
export function slotOf(code: number): Slot {
  if (code <= Command.SysEn) return Slot.System;
  if (code <= Command.LcdOn) return Slot.Lcd;
  if (code <= Command.WdtEn) return code == Command.TimerDis || code == Command.TimerEn ? Slot.Timer : Slot.Watchdog;
  if (code <= Command.ToneOn) return Slot.Tone;
  if (code < Command.Xtal32k) return code >= Command.ClrTimer && code <= Command.ClrWdt + 1 ? Slot.None : Slot.Forbidden;
  if (code < Command.Bias) return Slot.Clock;
  if (code < Command.Tone4k) return commonsOf(code) <= 4 ? Slot.Bias : Slot.Forbidden;
  if (code < Command.IrqDis) return Slot.Pitch;
  if (code < Command.F1) return Slot.Irq;
  if (code < Command.F1 + 32) return Slot.Rate;
  return code == Command.Normal ? Slot.Mode : Slot.Forbidden;
}

/** @inline */
export function biasCommand(bias: Api.Bias, commons: number): number {
  return Command.Bias + (bias == "1/3" ? 1 : 0) + 4 * (commons - 2);
}

/** @inline */
export function commonsOf(code: number): number {
  return 2 + ((code >> 2) & 3);
}

/** @inline */
export function commandNames(): typeof Api.CMD {
  return {
    SYS_DIS: Command.SysDis, SYS_EN: Command.SysEn,
    LCD_OFF: Command.LcdOff, LCD_ON: Command.LcdOn,
    TIMER_DIS: Command.TimerDis, TIMER_EN: Command.TimerEn,
    WDT_DIS: Command.WdtDis, WDT_EN: Command.WdtEn,
    TONE_OFF: Command.ToneOff, TONE_ON: Command.ToneOn,
    CLR_TIMER: Command.ClrTimer, CLR_WDT: Command.ClrWdt,
    XTAL_32K: Command.Xtal32k, RC_256K: Command.Rc256k, EXT_256K: Command.Ext256k,
    BIAS: Command.Bias,
    TONE_4K: Command.Tone4k, TONE_2K: Command.Tone2k,
    IRQ_DIS: Command.IrqDis, IRQ_EN: Command.IrqEn,
    F1: Command.F1, F2: 0xa1, F4: 0xa2, F8: 0xa3, F16: 0xa4, F32: 0xa5, F64: 0xa6, F128: Command.F128,
    TEST: Command.Test, NORMAL: Command.Normal,
  };
}
