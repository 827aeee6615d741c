import type { Processor } from "./processor";

const enum Port {
  First = 0x50000500,
  /** An nRF52840 has a second one. */
  Spacing = 0x300,
  Out = 4,
  OutSet = 8,
  OutClear = 12,
  In = 16,
}

export function nrf52(): Processor | undefined {
  const board = process.env;
  if (!("SOFTDEVICE" in board || "APP_RAM_BASE" in board)) return;
  return {
    registersOf(pin) {
      const port = Port.First + (pin.num >> 5) * Port.Spacing;
      const mask = 1 << (pin.num & 31);
      const levels = [port + Port.OutClear, mask, port + Port.OutSet, mask];
      return { levels, sensed: port + Port.In, driven: port + Port.Out, mask };
    },
    mhz: () => 64,
  };
}
