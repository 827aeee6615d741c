import type { Processor } from "./processor";

const enum Register {
  GpioIn = 0xd0000004,
  GpioOut = 0xd0000010,
  GpioOutSet = 0xd0000014,
  GpioOutClear = 0xd0000018,
  SystemPll = 0x40028000,
}

export function rp2040(): Processor | undefined {
  if (!/RP2040/.test(process.env.BOARD)) return;
  return {
    registersOf(pin) {
      const mask = 1 << pin.num;
      const levels = [Register.GpioOutClear, mask, Register.GpioOutSet, mask];
      return { levels, sensed: Register.GpioIn, driven: Register.GpioOut, mask };
    },
    mhz() {
      // A 12 MHz crystal, multiplied once and divided three times.
      const pll = peek32(Register.SystemPll, 4) as Uint32Array;
      return (12 * pll[2]) / (pll[0] & 63) / ((pll[3] >> 16) & 7) / ((pll[3] >> 12) & 7);
    },
  };
}
