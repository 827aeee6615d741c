// Guesses why a capture reads as rubbish.
import type { Line } from "../sim/timing";

export class Diagnosis {
  readonly edges: Record<Line, number> = { cs: 0, wr: 0, data: 0, rd: 0 };
  /** How many frames made no sense. */
  rubbish = 0;
  /** How many frames ended in what may be padding, or may be the sign of lost clocks. */
  padded = 0;
  /** How often DATA changed in the very sample in which WR rose. */
  lateBits = 0;

  /** `shortestWrHalf` and `sample` are in microseconds. Undefined if the capture looks sound. */
  cause(frames: number, shortestWrHalf: number, sample: number): string | undefined {
    const { cs, wr, data } = this.edges;
    const isCoarse = shortestWrHalf < 1.5 * sample;
    if (frames && !this.rubbish && !(isCoarse && (this.lateBits || this.padded))) return undefined;
    const idle = Object.entries({ CS: cs, WR: wr, DATA: data }).filter(([, count]) => !count).map(([line]) => line);
    if (idle.length) {
      return `${idle.join(" and ")} never change${idle.length > 1 ? "" : "s"}. Check the channels, ` +
        `and on an oscilloscope that a high level reads over 2 V.`;
    }
    // A clock has two edges for each bit, which is more than any other line can have.
    if (cs > wr && cs >= data) {
      return "CS and WR seem swapped: CS changes more often than the clock. Try --cs and --wr the other way round.";
    }
    if (data > wr) {
      return "WR and DATA seem swapped: DATA changes more often than the clock. " +
        "Try --wr and --data the other way round.";
    }
    if (isCoarse) {
      return "The sample rate is too low: some pulses of WR last one sample, so others may be lost. Record again, " +
        "at least four times as fast.";
    }
    if (2 * this.rubbish < frames) return undefined;
    return cs > data
      ? "CS and DATA seem swapped. Try --cs and --data the other way round."
      : "Most frames make no sense. Check the channels and the sample rate, and that the chip is an HT1621 or an HT1622.";
  }
}
