import { plainPin } from "./bus";

/**
 * How native code reaches a pin, as three pairs of a register and a value: to lower it, to raise it,
 * and to read it. Undefined if the processor is not one of the three families, or the pin is not plain.
 */
export function pinRegisters(pin: Pin): number[] | undefined {
  const info = plainPin(pin);
  if (!info) return;
  // STM32: a bit-band word for each bit of the port.
  if (info.out_addr) return [info.out_addr, 0, info.out_addr, 1, info.in_addr!, 1];
  const mask = 1 << (info.num & 31);
  const board = process.env;
  if (board.SOFTDEVICE !== undefined) {
    // nRF52: OUTCLR, OUTSET and IN. Pins from 32 up are on the nRF52840's second port.
    const port = 0x50000500 + (info.num >> 5) * 0x300;
    return [port + 12, mask, port + 8, mask, port + 16, mask];
  }
  // RP2040: GPIO_OUT_CLR, GPIO_OUT_SET and GPIO_IN of the SIO block.
  if (board.BOARD.includes("RP2040")) return [0xd0000018, mask, 0xd0000014, mask, 0xd0000004, mask];
}
