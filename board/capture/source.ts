// What the readers of VCD and CSV have in common.
import fs from "node:fs";
import { messageOf, printable, UserError } from "../errors";
import type { Line } from "../sim/timing";

/** The level of each line. A capture without RD leaves it high. */
export type Levels = Record<Line, boolean>;
/** A channel's name or number, for the lines that the user has named. */
export type ChannelChoice = Partial<Record<Line, string>>;

export interface CaptureSink {
  /** What the file says of its sample rate, in Hz. */
  rate(hz: number): void;
  /** The smallest step in which the file can write a time, in microseconds. */
  tick(micros: number): void;
  /** The levels from this time on. The object is used again for the next call. */
  sample(micros: number, levels: Levels): void;
}

export interface CaptureReader {
  line(text: string): void;
  end(): void;
}

const LONGEST_LINE = 1 << 20;
const USUAL_NAMES: Record<Line, RegExp> = {
  cs: /^n?(cs|ss|ce|enable)[bn]?$/,
  wr: /^n?(wr|clk|sck|sclk|clock)[bn]?$/,
  data: /^(data|dat|dio|din|mosi|sda)$/,
  rd: /^n?rd[bn]?$/,
};

/** The index among `names` of each line's channel; -1 for an RD that is not there. */
export function findChannels(names: string[], choice: ChannelChoice): Record<Line, number> {
  const plain = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, "");
  const listed = `The capture has: ${printable(names.slice(0, 32).join(", ")) || "no channels"}.`;
  const find = (line: Line) => {
    const wanted = choice[line];
    const candidates = wanted === undefined ? [] : [plain(wanted), `channel${wanted}`, `d${wanted}`];
    let index = names.findIndex(name => (wanted === undefined ? USUAL_NAMES[line].test(plain(name)) : candidates.includes(plain(name))));
    if (index < 0 && /^\d+$/.test(wanted ?? "") && Number(wanted) < names.length) index = Number(wanted);
    if (index < 0 && wanted !== undefined) throw new UserError(`there is no channel "${wanted}" for --${line}. ${listed}`);
    if (index < 0 && line !== "rd") throw new UserError(`no channel is called ${line.toUpperCase()}; name it with --${line}. ${listed}`);
    return index;
  };
  const channels = { cs: find("cs"), wr: find("wr"), data: find("data"), rd: find("rd") };
  if (new Set(Object.values(channels)).size < 4) throw new UserError(`each line needs a channel of its own. ${listed}`);
  return channels;
}

/** A rate such as "24 MHz", "500k" or "1000000", in Hz. NaN if it is none. */
export function parseRate(text: string): number {
  const [, figure, prefix] = /^\s*([\d.]+)\s*([kmg]?)(?:hz|s\/s)?\s*$/i.exec(text) ?? [];
  return Number(figure) * 1000 ** (prefix ? "kmg".indexOf(prefix.toLowerCase()) + 1 : 0);
}

/** Feeds a file to a reader line by line, holding no more than a block of it. The first line with content picks the reader. */
export async function readLines(file: string, readerFor: (firstLine: string) => CaptureReader | undefined): Promise<void> {
  let reader: CaptureReader | undefined;
  let count = 0;
  const take = (line: string) => {
    count++;
    const text = line.trim();
    if (text) (reader ??= readerFor(text))?.line(text);
  };
  try {
    let rest = "";
    for await (const block of fs.createReadStream(file, "utf8") as AsyncIterable<string>) {
      const lines = (rest + block).split(/\r(?!\n|$)|\n/);
      rest = lines.pop() ?? "";
      lines.forEach(take);
      if (rest.length > LONGEST_LINE) throw new UserError("this is no text file; export the capture as VCD or CSV");
    }
    take(rest);
    if (!reader) throw new UserError("it holds no capture");
    reader.end();
  } catch (error) {
    if (error instanceof UserError) throw new UserError(`${file}:${count}: ${error.message}`);
    if (error instanceof Error && "syscall" in error) throw new UserError(`Cannot read ${file}: ${messageOf(error)}`);
    throw error;
  }
}
