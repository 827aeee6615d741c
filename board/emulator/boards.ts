// The Espruino boards that have a Cortex-M4.
import { PIN_NAMES, type BoardName } from "../espruino/boards";
import type { Soc, Surroundings } from "./cortex-m4/soc";
import { Nrf52, NRF52_START } from "./nrf52/nrf52";
import { Stm32, STM32_FLASH } from "./stm32/stm32";

export interface M4Board {
  /** The address of flash, and where in it the application starts. */
  flashBase: number;
  start: number;
  /** Espruino's name for each of the chip's pins. */
  pinNames: string[];
  /** Pins that the board itself holds high: the console's RX, and buttons. */
  heldHigh: number[];
  /** The pins of BTN1, BTN2 and so on. */
  buttons: string[];
  create(flash: Uint8Array, outside: Surroundings, clockError: number): Soc;
}

function stm32(hz: number, ramSize: number, start: number): M4Board {
  return {
    flashBase: STM32_FLASH,
    start,
    pinNames: PIN_NAMES.stm32,
    heldHigh: [PIN_NAMES.stm32.indexOf("B7")],
    buttons: ["C13"],
    create: (flash, outside, clockError) =>
      new Stm32(flash, outside, { hz, ramSize, start, slowHz: 32_000 * (1 + clockError) }),
  };
}

function nrf52(heldHigh: number[], pinNames = PIN_NAMES.nrf52.slice(0, 32), buttons = ["D0"]): M4Board {
  const create = (flash: Uint8Array, outside: Surroundings) => new Nrf52(flash, outside);
  return { flashBase: 0, start: NRF52_START, pinNames, heldHigh, buttons, create };
}

/** A Pixl.js names its pins after the Arduino header. */
function pixlPinNames(): string[] {
  const names = Array.from({ length: 32 }, (_, pin) => `P${pin}`);
  [25, 26, 27, 30, 31, 0, 1, 6, 7, 8, 17, 18, 19, 20].forEach((pin, index) => (names[pin] = `D${index}`));
  [2, 3, 4, 5, 28, 29].forEach((pin, index) => (names[pin] = `A${index}`));
  return names;
}

export const M4_BOARDS: Partial<Record<BoardName, M4Board>> = {
  pico: stm32(84e6, 0x18000, 0x10000),
  wifi: stm32(96e6, 0x20000, 0x20000),
  mdbt42q: nrf52([8]),
  pixljs: nrf52([25, 21, 22, 23, 24], pixlPinNames(), ["P23", "P21", "P22", "P24"]),
  puckjs: nrf52([29]),
};
