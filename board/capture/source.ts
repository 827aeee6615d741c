// What the readers of every kind of capture have in common.
import type { Line } from "../sim/timing";

/** The level of each line. A capture without RD leaves it high. */
export type Levels = Record<Line, boolean>;

export interface CaptureSink {
  /** The sample rate in Hz, as far as it is known. */
  readonly statedRate: number | undefined;
  /** What the file says of its sample rate, in Hz. */
  rate(hz: number): void;
  /** The smallest step in which the file can write a time, in microseconds. */
  tick(micros: number): void;
  /** The levels from this time on. The object is used again for the next call. */
  sample(micros: number, levels: Levels): void;
  /** A line that looks like a row of samples cannot be read. */
  passOver(line: number, text: string): void;
  /** There is no data from here until the next sample. */
  gap(): void;
}

export interface CaptureReader {
  /** The line that it is working on, if that is not the last one that it was given. */
  earlierLine?: number;
  line(text: string, number: number): void;
  end(): void;
}

/** A rate such as "24 MHz", "500k", "1e+07Hz" or "1 GSa/s", in Hz. NaN if it is none. */
export function parseRate(text: string): number {
  const [, figure = "", prefix] = /^\s*([\d.,]+(?:e[+-]?\d+)?)\s*([kmg]?)(?:hz|sa?\/s|sps)?\s*$/i.exec(text) ?? [];
  return (figure ? Number(figure.replace(",", ".")) : NaN) *
    1000 ** (prefix ? "kmg".indexOf(prefix.toLowerCase()) + 1 : 0);
}
