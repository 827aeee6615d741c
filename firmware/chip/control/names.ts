import type * as Api from "HT1621";
import { Family } from "../../family";
import { Command } from "../commands";

/** Built at each use, so that the names take no RAM. @inline */
export function CMD(): typeof Api.CMD {
  const codes = {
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
  if (Family.Commons > 4) {
    for (const name of ["BIAS", "TONE_ON", "XTAL_32K"]) delete codes[name as never];
    Object.assign(codes, { RC_32K: Command.Rc256k, EXT_32K: Command.Ext256k } satisfies Partial<typeof Api.CMD>);
  }
  return codes;
}
