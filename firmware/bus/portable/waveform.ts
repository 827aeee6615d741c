import type { Pins } from "HT1621";
import { bitOf, Bytes } from "../../natives";
import { clockTolerance, measureStep } from "../measure";
import { plainPin, Wave } from "../pins";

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
 * The shortest list of pins with which shiftOut plays a waveform legally, if there is one.
 * It is too fast as it stands, so CS is listed again and again to fill each half-period. @inline
 */
export function paddedLines(pins: Pins, halfPeriod: number): Pin[] | undefined {
  const plain = typeof shiftOut != "undefined" && plainPin(pins.cs) && plainPin(pins.data) && plainPin(pins.wr);
  const waves: Bytes[] = [];
  for (let steps = 0; steps <= Padding.MeasuredSteps; steps += Padding.MeasuredSteps / 3) {
    waves.push(new Bytes(steps + 1).fill(Wave.Idle));
  }
  let lines = [pins.cs, pins.data, pins.wr];
  let legal: Pin[] | undefined;
  while (plain && !legal && lines.length <= Padding.MaxPins) {
    const step = measureStep(shiftOut, lines, {}, waves, Padding.MeasuredSteps);
    const needed = halfPeriod * clockTolerance(plain) * (step.steady ? 1.05 : Padding.UnsteadyMargin);
    if (step.micros > needed) legal = lines;
    else lines = [pins.cs].concat(lines);
  }
  return legal;
}
