// The GPIO and clock registers of each family, from the reference manuals. Nothing here comes from the driver.
import type { Family } from "../espruino/boards";
import type { Clock } from "./clock";
import type { Gpio } from "./gpio";

export interface Register {
  read?(): number;
  write?(value: number): void;
}

/** The alias word of one bit of an STM32F4 port's IDR or ODR. */
export function bitBandAddress(pinIndex: number, direction: "in" | "out"): number {
  const offset = 0x20000 + 0x400 * (pinIndex >> 4) + (direction === "in" ? 0x10 : 0x14);
  return 0x42000000 + offset * 32 + (pinIndex & 15) * 4;
}

/** The addresses of each port's set, clear, input and output registers. */
const PORTS: Partial<Record<Family, number[][]>> = {
  nrf52: [[0x50000508, 0x5000050c, 0x50000510, 0x50000504], [0x50000808, 0x5000080c, 0x50000810, 0x50000804]],
  rp2040: [[0xd0000014, 0xd0000018, 0xd0000004, 0xd0000010]],
};

export function gpioRegisters(family: Family, all: Gpio[]): Map<number, Register> {
  const gpios = all.filter(({ kind }) => kind !== "virtual");
  const put = (gpio: Gpio, high: boolean) => gpio.write(high !== (gpio.kind === "negated"));
  const get = (gpio: Gpio) => Number(gpio.read() !== (gpio.kind === "negated"));
  const driven = (gpio: Gpio) => Number(gpio.level !== (gpio.kind === "negated"));
  const registers = new Map<number, Register>();
  for (const gpio of family === "stm32" ? gpios : []) {
    registers.set(bitBandAddress(gpio.index, "out"), {
      read: () => driven(gpio),
      write: value => put(gpio, (value & 1) === 1),
    });
    registers.set(bitBandAddress(gpio.index, "in"), { read: () => get(gpio) });
  }
  PORTS[family]?.forEach(([set, clear, input, output], port) => {
    const members = gpios.filter(({ index }) => index >> 5 === port);
    const writer = (high: boolean) => (mask: number) => {
      for (const gpio of members) if ((mask >>> gpio.index) & 1) put(gpio, high);
    };
    // An nRF52 disconnects the input buffer of an output.
    const readable = ({ mode }: Gpio) => family !== "nrf52" || mode !== "output";
    registers.set(set, { write: writer(true) });
    registers.set(clear, { write: writer(false) });
    registers.set(output, { read: () => members.reduce((word, gpio) => word | (driven(gpio) << gpio.index), 0) >>> 0 });
    registers.set(input, {
      read: () => members.filter(readable).reduce((word, gpio) => word | (get(gpio) << gpio.index), 0) >>> 0,
    });
  });
  return registers;
}

/** The registers that tell the processor's speed. */
export function clockRegisters(family: Family, clock: Clock): [number, Register][] {
  // SysTick counts cycles down. Espruino runs it on STM32 alone.
  if (family === "stm32") return [[0xe000e018, { read: () => ~Math.floor(clock.micros * clock.mhz) & 0xffffff }]];
  if (family !== "rp2040") return [];
  // The system PLL's CS, PWR, FBDIV_INT and PRIM: 12 MHz / 1 x FBDIV / 6 / 2.
  const reads = [() => 0x80000001, () => 4, () => clock.mhz, () => (6 << 16) | (2 << 12)];
  return reads.map((read, index) => [0x40028000 + 4 * index, { read }]);
}
