// The HT1622 and its clone: 32 SEG by 8 COM. ht1621.ts says what each name means.

export const enum Family {
  Commons = 8,
  HasBias = 0,
  HasToneOn = 0,
  HasCrystal = 0,
  ClrTimer = 0x0d,
  ClrWdt = 0x0f,
}

export const enum Models {
  Default = "HT1622",
  All = "HT1622, TM1622",
  OtherNumber = "1621",
}

/** No sheet of the TM1622 has been seen, so it keeps the figures for 3 V at any supply. @inline */
export function timingOf(model: string, isAtFiveVolts: boolean): [write: number, read: number] {
  return isAtFiveVolts && model == "HT1622" ? [1.67, 3.34] : [3.34, 6.67];
}

/** @inline */
export function hasTonesSwapped(_model: string | undefined): boolean {
  return false;
}
