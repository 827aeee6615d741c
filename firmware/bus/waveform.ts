import type { Pins } from "HT1621";
import { Bytes } from "../natives";
import { plainPin } from "./bus";
import { measureStep } from "./measure";

/** A waveform is one byte for each half-period: bit 0 is WR, bit 1 is DATA, and all the rest are CS. */
export const enum Wave {
  Selected = 3,
  DataHigh = 2,
  Idle = 255,
}

const enum Padding {
  /** The most pins that shiftOut takes. */
  MaxPins = 8,
  MeasuredSteps = 384,
}

/** The eight half-periods that clock a nibble out, low bit first. */
export function nibbleWave(nibble: number): number[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].map(half => ((nibble >> (half >> 1)) & 1) * 2 + (half & 1));
}

export type Player = (wave: Bytes) => void;

/** The fastest legal way to play a waveform here. Neither returns to JavaScript between clocks. */
export function choosePlayer(pins: Pins, halfPeriod: number): Player {
  const lines = [pins.cs, pins.data, pins.wr];
  // shiftOut is too fast as it stands, so CS is listed again and again to fill each half-period.
  if (typeof shiftOut != "undefined" && lines.every(plainPin)) {
    for (; lines.length <= Padding.MaxPins; lines.unshift(pins.cs)) {
      const play: Player = shiftOut.bind(null, lines, {});
      const step = measureStep(steps => play.bind(null, new Bytes(steps + 1).fill(Wave.Idle)), Padding.MeasuredSteps);
      if (step > halfPeriod * 1.05) return play;
    }
  }
  // A native call for each half-period is slower than any chip needs, on any board.
  return wave => wave.forEach((digitalWrite as PinWriter).bind(null, lines.slice(-3)));
}
