import type { Model } from "HT1621";

export interface Package {
  /** Inclusive ranges. */
  segs: [number, number][];
  rd: boolean;
  irq: boolean;
  bz: boolean;
  crystal: boolean;
}

const SSOP48: Package = { segs: [[0, 31]], rd: true, irq: true, bz: true, crystal: true };
const BARE = { rd: false, irq: false, bz: false, crystal: false };
const LQFP44: Package = { ...BARE, segs: [[0, 31]], bz: true };

/** Undefined stands for a package that exists, but whose pins the sheets give only in figures that we lack. */
export const PACKAGES: Partial<Record<Model, Record<string, Package | undefined>>> = {
  HT1621: { SSOP48 },
  HT1621B: { SSOP48 },
  CS1621: {
    SSOP48,
    QFP44: { ...SSOP48, bz: false, crystal: false },
    SOP28: { ...BARE, segs: [[0, 5], [13, 19], [26, 30]] },
    SOP24: { ...BARE, segs: [[9, 22]] },
  },
  CMS1621: { SSOP48, LQFP44, SOP24: undefined, SSOP24: undefined, SOP28: undefined, LQFP48: undefined },
  TM1621B: { SSOP48, LQFP44 },
  HT1622: {
    LQFP44: { segs: [[0, 23]], rd: true, irq: true, bz: false, crystal: false },
    LQFP52: undefined,
    LQFP64: { ...SSOP48, crystal: false },
  },
};
