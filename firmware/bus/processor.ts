// @part connect
// What is known of the three families of processor that run the Thumb routine.

export const enum Family {
  Other,
  Stm32,
  Nrf52,
  Rp2040,
}

const enum Register {
  /** Counts down at the processor's speed, in 24 bits. */
  SysTickValue = 0xe000e018,
  /** The ports of an nRF52840 are 0x300 apart. */
  Nrf52Port = 0x50000500,
  Rp2040Sio = 0xd0000000,
  Rp2040SystemPll = 0x40028000,
}

/** How native code reaches a pin. */
export interface PinRegisters {
  /** A register and a value that lower the pin, and then a pair that raises it. */
  levels: number[];
  /** The registers in which `mask` picks out what the pin reads, and what it drives. */
  sensed: number;
  driven: number;
  mask: number;
}

/**
 * What the board says of a pin, unless it says that the pin is virtual or negated. Virtual pins are on
 * port J. Before 2v29 there is no `negated`, but a negated pin's port comes out as a later letter.
 */
export function plainPin(pin: Pin): PinInfo | undefined {
  const info = pin.getInfo && pin.getInfo();
  if (info && !info.negated && "ABCDEFGHI".includes(info.port)) return info;
}

export function familyOf(pin: Pin): Family {
  const info = plainPin(pin);
  const board = process.env;
  if (info && info.out_addr) return Family.Stm32;
  if ("SOFTDEVICE" in board || "APP_RAM_BASE" in board) return Family.Nrf52;
  return board.BOARD.includes("RP2040") ? Family.Rp2040 : Family.Other;
}

/** Where a pin's registers should be. Nothing is proved yet. */
export function registersOf(pin: Pin, family: Family): PinRegisters | undefined {
  const info = plainPin(pin);
  if (!info) return;
  const mask = 1 << (info.num & 31);
  if (family == Family.Stm32) {
    // Each bit of a port has a word of its own.
    const driven = info.out_addr!;
    return { levels: [driven, 0, driven, 1], sensed: info.in_addr!, driven, mask: 1 };
  }
  if (family == Family.Nrf52) {
    // OUTCLR, OUTSET, IN and OUT.
    const port = Register.Nrf52Port + (info.num >> 5) * 0x300;
    return { levels: [port + 12, mask, port + 8, mask], sensed: port + 16, driven: port + 4, mask };
  }
  if (family == Family.Rp2040) {
    // GPIO_OUT_CLR, GPIO_OUT_SET, GPIO_IN and GPIO_OUT.
    const sio: number = Register.Rp2040Sio;
    return { levels: [sio + 24, mask, sio + 20, mask], sensed: sio + 4, driven: sio + 16, mask };
  }
}

/** How much too fast getTime() may run. An STM32 with no 32 kHz crystal counts an RC oscillator. @inline */
export function clockTolerance(family: Family): number {
  return family == Family.Stm32 ? 1.15 : 1;
}

/** The processor's speed in MHz by getTime(), or a little more. No load of interrupts makes it come out lower. */
export function processorMhz(family: Family): number {
  if (family == Family.Nrf52) return 64;
  if (family == Family.Rp2040) {
    // A 12 MHz crystal, multiplied once and divided three times.
    const pll = peek32(Register.Rp2040SystemPll, 4) as Uint32Array;
    return (12 * pll[2]) / (pll[0] & 63) / ((pll[3] >> 16) & 7) / ((pll[3] >> 12) & 7);
  }
  let mhz = Infinity;
  for (let sample = 0; sample < 3; sample++) {
    // The cycles are counted over a longer span than the time is.
    const cyclesBefore = peek32(Register.SysTickValue);
    const start = getTime();
    let seconds = 0;
    while (seconds < 0.02) seconds = getTime() - start;
    const cycles = (cyclesBefore - peek32(Register.SysTickValue)) & 0xffffff;
    mhz = Math.min(mhz, cycles / seconds / 1e6);
  }
  return mhz;
}
