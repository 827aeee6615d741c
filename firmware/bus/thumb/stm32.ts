import { now } from "../../natives";
import type { Processor } from "./processor";

const enum Register {
  /** Counts down at the processor's speed, in 24 bits. */
  SysTickValue = 0xe000e018,
}

export function stm32(anyPin: PinInfo): Processor | undefined {
  if (!anyPin.out_addr) return;
  return {
    registersOf(pin) {
      // Each bit of a port has a word of its own.
      const driven = pin.out_addr!;
      return { levels: [driven, 0, driven, 1], sensed: pin.in_addr!, driven, mask: 1 };
    },
    mhz() {
      let mhz = Infinity;
      for (let sample = 0; sample < 3; sample++) {
        // The cycles are counted over a longer span than the time is.
        const cyclesBefore = peek32(Register.SysTickValue);
        const start = now();
        let seconds = 0;
        while (seconds < 0.02) seconds = now() - start;
        const cycles = (cyclesBefore - peek32(Register.SysTickValue)) & 0xffffff;
        mhz = Math.min(mhz, cycles / seconds / 1e6);
      }
      return mhz;
    },
  };
}
