import type { Model } from "HT1621";

export type Family = "stm32" | "nrf52" | "rp2040" | "esp";

export interface BoardType {
  family: Family;
  mhz: number;
  fiveVoltTolerant: boolean;
  baud: number;
}

/** What a profile's "board" may be. Another board takes the name of the nearest. */
export const BOARD_TYPES = {
  pico: { family: "stm32", mhz: 84, fiveVoltTolerant: true, baud: 9600 },
  wifi: { family: "stm32", mhz: 100, fiveVoltTolerant: true, baud: 9600 },
  mdbt42q: { family: "nrf52", mhz: 64, fiveVoltTolerant: false, baud: 9600 },
  pixljs: { family: "nrf52", mhz: 64, fiveVoltTolerant: false, baud: 9600 },
  puckjs: { family: "nrf52", mhz: 64, fiveVoltTolerant: false, baud: 9600 },
  esp32: { family: "esp", mhz: 240, fiveVoltTolerant: false, baud: 115200 },
  esp8266: { family: "esp", mhz: 160, fiveVoltTolerant: false, baud: 115200 },
  rp2040: { family: "rp2040", mhz: 125, fiveVoltTolerant: false, baud: 9600 },
} satisfies Record<string, BoardType>;

export type BoardName = keyof typeof BOARD_TYPES;

function numbered(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => prefix + index);
}

export const PIN_NAMES: Record<Family, string[]> = {
  stm32: [..."ABCDE"].flatMap(port => numbered(port, 16)),
  nrf52: [...numbered("D", 48), ...numbered("A", 6)],
  rp2040: numbered("D", 30),
  esp: numbered("D", 40),
};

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
};
