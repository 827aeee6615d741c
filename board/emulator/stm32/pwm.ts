import type { RegisterFile } from "../cortex-m4/memory";

const GPIO = { base: 0x40020000, size: 0x400, mode: 0, functions: 0x20, alternate: 2 };
const TIMER_AT = { top: 0x2c, compare: 0x34 };

/** Each timer's address, its alternate function, and the pins of its channels. */
const TIMERS: [base: number, alternate: number, channels: string[]][] = [
  [0x40010000, 1, ["A8 A7 B13", "A9 B0 B14", "A10 B1 B15", "A11"]],
  [0x40000000, 1, ["A0 A5 A15", "A1 B3", "A2 B10", "A3"]],
  [0x40000400, 2, ["A6 B4", "A7 B5", "B0", "B1"]],
  [0x40000800, 2, ["B6", "B7", "B8", "B9"]],
  [0x40000c00, 2, ["A0", "A1", "A2", "A3"]],
  [0x40014000, 3, ["A2", "A3"]],
  [0x40014400, 3, ["B8"]],
  [0x40014800, 3, ["B9"]],
];

export function dutyOf(pin: number, registers: RegisterFile): number | undefined {
  const [port, index] = [GPIO.base + GPIO.size * (pin >> 4), pin & 15];
  if (((registers.get(port + GPIO.mode) >> (2 * index)) & 3) !== GPIO.alternate) return undefined;
  const chosen = (registers.get(port + GPIO.functions + 4 * (index >> 3)) >> (4 * (index & 7))) & 15;
  for (const [base, alternate, channels] of TIMERS) {
    const channel = channels.findIndex(pins => pins.split(" ").includes("ABCDE"[pin >> 4] + index));
    if (alternate !== chosen || channel < 0) continue;
    return Math.min(registers.get(base + TIMER_AT.compare + 4 * channel) / (registers.get(base + TIMER_AT.top) + 1), 1);
  }
  return undefined;
}
