// The boards that run Espruino.
export type Family = "stm32" | "nrf52" | "rp2040" | "esp";

export interface BoardType {
  family: Family;
  /** process.env.BOARD. */
  id: string;
  mhz: number;
  /** In bytes. */
  storage: number;
  variables: number;
  /** True if the whole driver would leave a program too few of them. */
  isShortOfVariables?: boolean;
  fiveVoltTolerant?: boolean;
  baud: number;
  pins: string[];
  /** The pins of the other boards that a profile may mean by this name. */
  relativesPins?: string[];
  /** Pins that Espruino inverts or drives through other parts, so that native code may not reach them. */
  indirectPins?: string[];
  /** Why a pin is a poor choice, with the pins of which that holds. */
  cautions: Record<string, string[]>;
  /** Why a pin is a poor choice for IRQ, in the same form. */
  irqCautions?: Record<string, string[]>;
  /** Pins on which Espruino refuses a watch. */
  unwatchable?: string[];
  /** Pins that may read low with a good wire, since they lack a pull-up or the board pulls them down. */
  unprobed?: string[];
  /** A Jolt.js's Qwiic sockets, with their SDA and SCL. They have no power until a program gives it. */
  sockets?: Record<string, string[]>;
  /** What it has of Espruino's libraries, beside what every board has. */
  libraries: ("bluetooth" | "net" | "wifi" | "fs" | "crypto" | "neopixel")[];
}

function range(port: string, first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => port + (first + index));
}

const d = (...numbers: number[]) => numbers.map(number => `D${number}`);

/** Every name that a pin has on some board of the family, in the order of the processor's own numbers. */
export const PIN_NAMES: Record<Family, string[]> = {
  stm32: [..."ABCDE"].flatMap(port => range(port, 0, 15)),
  nrf52: [...range("D", 0, 47), ...range("A", 0, 5), ...range("H", 0, 7)],
  rp2040: range("D", 0, 29),
  esp: [...range("D", 0, 48), "A0"],
};

const FLASH = "is wired to the board's flash memory, and using it crashes the board";
const STRAP = "is read at reset to choose how the board boots, and the LCD chip's pull-up may upset that";
const USB = "carries the board's USB";
const CONSOLE = "carries the board's serial console";
const BUTTON = "is wired to the board's button";

const STM32 = {
  family: "stm32" as const,
  fiveVoltTolerant: true,
  baud: 9600,
  pins: [...range("A", 0, 15), ...range("B", 0, 10), ...range("B", 12, 15), ...range("C", 13, 15)],
  relativesPins: PIN_NAMES.stm32,
};
const NRF52 = {
  family: "nrf52" as const, mhz: 64, baud: 9600, pins: range("D", 0, 31), relativesPins: PIN_NAMES.nrf52,
};
const ESP32 = { family: "esp" as const, storage: 896 * 1024, variables: 16383, baud: 115200 };
const ESP32_LIBRARIES: BoardType["libraries"] = ["bluetooth", "net", "wifi", "fs", "crypto", "neopixel"];
const S3_PINS = [...range("D", 0, 21), ...range("D", 26, 48)];

const BOARDS = {
  pico: {
    ...STM32, id: "PICO_R1_3", mhz: 84, storage: 48 * 1024, variables: 5100,
    cautions: { [USB]: ["A9", "A11", "A12"], [`${CONSOLE} while USB is unplugged`]: ["B6", "B7"], [BUTTON]: ["C13"] },
    libraries: ["net", "fs", "crypto", "neopixel"],
  },
  wifi: {
    ...STM32, id: "ESPRUINOWIFI", mhz: 100, storage: 64 * 1024, variables: 8190,
    cautions: {
      [USB]: ["A9", "A11", "A12"], [`${CONSOLE} while USB is unplugged`]: ["B6", "B7"], [BUTTON]: ["C13"],
      "is wired to the board's WiFi module": ["A2", "A3", "A13", "A14", "A15"],
    },
    libraries: ["net", "wifi", "fs", "crypto", "neopixel"],
  },
  mdbt42q: {
    ...NRF52, id: "MDBT42Q", storage: 40 * 1024, variables: 2950, indirectPins: d(2),
    cautions: { [CONSOLE]: d(6, 8), [BUTTON]: d(0) },
    libraries: ["bluetooth", "net", "fs", "crypto", "neopixel"],
  },
  pixljs: {
    ...NRF52, id: "PIXLJS", storage: 36 * 1024, variables: 2950, pins: [...range("D", 0, 13), ...range("A", 0, 5)],
    cautions: { [CONSOLE]: d(0, 1) },
    libraries: ["bluetooth", "net", "fs", "crypto", "neopixel"],
  },
  puckjs: {
    ...NRF52, id: "PUCKJS", storage: 40 * 1024, variables: 2630,
    cautions: { [CONSOLE]: d(28, 29), [BUTTON]: d(0) },
    libraries: ["bluetooth", "crypto", "neopixel"],
  },
  joltjs: {
    ...NRF52, id: "JOLTJS", storage: 400 * 1024, variables: 12000,
    pins: [...range("D", 0, 47), ...range("H", 0, 7)], relativesPins: [],
    sockets: { Q0: d(3, 29), Q1: d(2, 31), Q2: d(44, 45), Q3: d(39, 38) },
    indirectPins: [...d(6, 8, 41), ...range("H", 0, 7)],
    cautions: {
      "is a motor output, which swings to the board's supply voltage and can destroy the LCD chip above 5 V":
        range("H", 0, 7),
      [BUTTON]: d(0),
    },
    libraries: ["bluetooth", "neopixel"],
  },
  esp32: {
    ...ESP32, id: "ESP32", mhz: 240, libraries: ESP32_LIBRARIES,
    pins: [...range("D", 0, 19), ...d(21, 22, 23, 25, 26, 27), ...range("D", 32, 39)],
    // Espruino names all of D0 to D39 here, and profiles for a C3 or an S3 have said "esp32".
    relativesPins: range("D", 0, 48),
    cautions: { [FLASH]: range("D", 6, 11), [STRAP]: d(0, 2, 12, 15), [CONSOLE]: d(1, 3) },
    unwatchable: range("D", 6, 12), unprobed: range("D", 34, 39),
    irqCautions: {
      "has no pull-up, so IRQ needs a resistor of its own there, about 10 kΩ to 3.3 V": range("D", 34, 39),
    },
  },
  esp32c3: {
    ...ESP32, id: "ESP32C3", mhz: 160, libraries: ESP32_LIBRARIES, pins: range("D", 0, 21),
    cautions: { [FLASH]: range("D", 11, 17), [STRAP]: d(2, 8, 9), [USB]: d(18, 19), [CONSOLE]: d(20, 21) },
    unwatchable: d(18, 19),
  },
  esp32s3: {
    ...ESP32, id: "ESP32S3", mhz: 240, libraries: ESP32_LIBRARIES, pins: S3_PINS,
    cautions: {
      [FLASH]: range("D", 26, 32), [STRAP]: d(0, 3, 45, 46), [USB]: d(19, 20), [CONSOLE]: d(43, 44),
      "is wired to the memory of modules that have 8 MB of PSRAM": range("D", 33, 37),
      "cannot be driven or read by a released Espruino, which knows only D0 to D39 up to 2v29": range("D", 40, 48),
    },
    unwatchable: range("D", 6, 12),
  },
  esp8266: {
    family: "esp", id: "ESP8266_4MB", mhz: 160, storage: 192 * 1024, variables: 1600, isShortOfVariables: true,
    baud: 115200,
    pins: range("D", 0, 16),
    cautions: { [FLASH]: range("D", 6, 11), [STRAP]: d(0, 2, 15), [CONSOLE]: d(1, 3) },
    unwatchable: d(16), unprobed: d(15, 16),
    libraries: ["net", "wifi", "crypto", "neopixel"],
  },
  rp2040: {
    family: "rp2040", id: "RP2040_PICO", mhz: 125, storage: 256 * 1024, variables: 12000, baud: 9600,
    pins: PIN_NAMES.rp2040, cautions: {}, libraries: [],
  },
} satisfies Record<string, BoardType>;

export type BoardName = keyof typeof BOARDS;

/** What a profile's "board" may be, from Espruino's board files. Another board takes the name of the nearest. */
export const BOARD_TYPES: Record<BoardName, BoardType> = BOARDS;

/** The names that a simulated board knows. */
export function pinNames(board: BoardName): string[] {
  const buttons = board === "pixljs" ? ["BTN1", "BTN2", "BTN3", "BTN4"] : ["BTN1"];
  return [...PIN_NAMES[BOARD_TYPES[board].family], "LED1", "LED2", "LED3", ...buttons];
}
