// @part connect
import type { Pins } from "HT1621";
import { bitOf, Bytes } from "../natives";
import { measureStep } from "./measure";
import { clockTolerance, familyOf, plainPin } from "./processor";

/** A waveform is one byte for each half-period: bit 0 is WR, bit 1 is DATA, and all the rest are CS. */
export const enum Wave {
  WrHigh = 1,
  DataHigh = 2,
  BothHigh = 3,
  Idle = 255,
}

const enum Padding {
  /** The most pins that shiftOut takes. */
  MaxPins = 8,
  MeasuredSteps = 384,
  /** How much longer than needed a step must seem, when interrupts may have stretched it. */
  UnsteadyMargin = 2,
}

/** The eight half-periods that clock out each nibble. Seen as one double, they are looked up in one step. */
export function nibbleShapes(highBitFirst: boolean): Float64Array {
  const halves = new Bytes(16 * 8);
  for (let clock = 0; clock < 16 * 4; clock++) {
    const data = bitOf(clock >> 2, highBitFirst ? 3 - (clock & 3) : clock & 3) * Wave.DataHigh;
    halves[2 * clock] = data;
    halves[2 * clock + 1] = data | Wave.WrHigh;
  }
  return new Float64Array(halves.buffer);
}

/**
 * The quickest way for shiftOut to play a waveform legally, if there is one. It is too fast as it stands,
 * so CS is listed again and again to fill each half-period. @inline
 */
export function paddedShiftOut(pins: Pins, halfPeriod: number): ((wave: Bytes) => void) | undefined {
  const canShift = typeof shiftOut != "undefined" && plainPin(pins.cs) && plainPin(pins.data) && plainPin(pins.wr);
  const family = familyOf(pins.cs);
  const needed = halfPeriod * clockTolerance(family);
  const waves: Bytes[] = [];
  for (let steps = 0; steps <= Padding.MeasuredSteps; steps += Padding.MeasuredSteps / 3) waves.push(new Bytes(steps + 1).fill(Wave.Idle));
  let legal: ((wave: Bytes) => void) | undefined;
  for (let lines = [pins.cs, pins.data, pins.wr]; canShift && !legal && lines.length <= Padding.MaxPins; lines = [pins.cs].concat(lines)) {
    const play = shiftOut.bind(null, lines, {});
    const step = measureStep(play, waves, Padding.MeasuredSteps);
    if (step.micros > needed * (step.steady ? 1.05 : Padding.UnsteadyMargin)) legal = play;
  }
  return legal;
}
