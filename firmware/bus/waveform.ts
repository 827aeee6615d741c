import type { Pins } from "HT1621";
import { translate } from "../translate";
import { plainPin, type Timing } from "./bus";
import { measureStep } from "./measure";

// A waveform is one byte for each half-period: bit 0 is WR, bit 1 is DATA, and all the rest are CS.
const enum Wave {
  Selected = 3,
  DataHigh = 2,
  Idle = 255,
  /** The most pins that shiftOut takes. */
  MaxPins = 8,
  MeasuredSteps = 384,
}

/** Frames as waveforms, which the interpreter plays without returning to JavaScript. */
export interface Player {
  pace(): void;
  /**
   * Lowers CS and clocks out `bits` bits: the 1 that starts every frame, then the nibbles, low bit first.
   * `close` raises CS afterwards.
   */
  play(nibbles: Uint8Array, bits: number, close: boolean): void;
}

export function waveformPlayer(pins: Pins, timing: Timing): Player {
  // A nibble is eight half-periods. Seen as one double, they can be looked up natively.
  const shapes = new Uint8Array(16 * 8).map((_, i) => (((i >> 3) >> ((i >> 1) & 3)) & 1) * 2 + (i & 1));
  const table = new Float64Array(new Uint8Array(shapes).buffer);
  const lines = [pins.cs, pins.data, pins.wr];
  let output: (wave: Uint8Array) => void;

  return {
    pace() {
      // One native call for each half-period is slower than any chip needs, on any board.
      const write = (digitalWrite as PinWriter).bind(null, lines);
      output = wave => wave.forEach(write);
      if (typeof shiftOut == "undefined" || !lines.every(plainPin)) return;
      // shiftOut is too fast as it stands, so CS is listed again and again to fill each half-period.
      const padded = new Array<Pin>(Wave.MaxPins - 3).fill(pins.cs).concat(lines);
      const step = measureStep(
        steps => shiftOut.bind(null, padded, {}, new Uint8Array(steps + 1).fill(Wave.Idle)),
        Wave.MeasuredSteps,
      );
      // Fewer pins take at least their share of that time. A tenth is kept in hand.
      const needed = Math.max(3, Math.ceil((Wave.MaxPins * 1.1 * timing.writeHalf) / step));
      if (needed <= Wave.MaxPins) output = shiftOut.bind(null, padded.slice(-needed), {});
    },
    play(nibbles, bits, close) {
      const doubles = new Float64Array((bits >> 2) + 3);
      translate(nibbles, new Float64Array(doubles.buffer, 8), table);
      const wave = new Uint8Array(doubles.buffer, 5, 2 * bits + 2);
      wave.set([Wave.Selected, Wave.DataHigh, Wave.Selected]);
      wave[2 * bits + 1] = close ? Wave.Idle : wave[2 * bits];
      output(wave);
    },
  };
}
