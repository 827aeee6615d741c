// The HT1621 and its clones: 32 SEG by up to 4 COM.

export const enum Family {
  Commons = 4,
  /** 1 if it has the command BIAS. */
  HasBias = 1,
  /** 1 if TONE ON starts a tone. Otherwise choosing a pitch does. */
  HasToneOn = 1,
  HasCrystal = 1,
  /** The sheets' patterns collide with TONE OFF and with CLR WDT; this code is clear of both. */
  ClrTimer = 0x0c,
  ClrWdt = 0x0e,
}

export const enum Models {
  Default = "HT1621",
  All = "HT1621, HT1621B, CS1621, CMS1621, TM1621B, HT1621D, TM1621, TM1621C, TM1621D, ET1621, VK1621",
  /** What the names of the other family's models contain, and the end of the name of its module. */
  OtherNumber = "1622",
}

/** The shortest half-periods of WR and of RD, in microseconds. @inline */
export function timingOf(model: string, isAtFiveVolts: boolean): [write: number, read: number] {
  // The figures for 3 V also serve, at any supply, the models whose sheets we have not seen.
  let timing: [number, number] = [3.34, 6.67];
  if (isAtFiveVolts && ["HT1621", "HT1621B", "CS1621"].includes(model)) timing = [1.67, 3.34];
  // At 3 V these allow RD 1.667 us as well, but their data takes 2 us to become valid.
  if (model == "CMS1621" || model == "TM1621B") timing = isAtFiveVolts ? [1, 1] : [1.667, 2];
  return timing;
}

/** The CS1621's sheet gives the two tone codes the other way round from the rest. @inline */
export function hasTonesSwapped(model: string | undefined): boolean {
  return model == "CS1621";
}
