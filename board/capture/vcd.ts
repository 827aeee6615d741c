import { printable, UserError } from "../host/errors";
import type { Line } from "../sim/timing";
import { findChannels, type ChannelChoice } from "./channels";
import { parseRate, type CaptureReader, type CaptureSink, type Levels } from "./source";

const MICROS: Record<string, number> = { s: 1e6, ms: 1e3, us: 1, ns: 1e-3, ps: 1e-6, fs: 1e-9 };
/** These wrap ordinary changes of value. */
const DUMPS = ["$dumpvars", "$dumpall", "$dumpon", "$dumpoff", "$end"];
const MOST_WORDS = 64;

/** Reads a value change dump, as sigrok, Saleae's Logic and `demo --vcd` write it. */
export class VcdReader implements CaptureReader {
  private readonly variables: { id: string; name: string }[] = [];
  /** Set once the header has ended. */
  private lines?: Map<string, Line>;
  /** The words of the $keyword that is open. */
  private section?: string[];
  /** A vector's value, which its ID follows. */
  private vector?: string;
  private tick?: number;
  private time = 0;
  private hasChanged = false;
  private hasSeenCs = false;
  private readonly levels: Levels = { cs: true, wr: true, data: true, rd: true };

  constructor(private readonly sink: CaptureSink, private readonly choice: ChannelChoice) {}

  line(text: string): void {
    for (const word of text.split(/\s+/)) this.word(word);
  }

  end(): void {
    if (!this.lines) throw new UserError("the header has no $enddefinitions");
    this.flush();
  }

  private word(word: string): void {
    if (this.section) {
      if (word === "$end") this.closeSection(this.section);
      else if (this.section.length < MOST_WORDS) this.section.push(word);
    } else if (this.vector !== undefined) {
      this.change(word, this.vector);
      this.vector = undefined;
    } else if (word[0] === "$") {
      if (!DUMPS.includes(word)) this.section = [word];
    } else if (word[0] === "#") {
      this.flush();
      const time = Number(word.slice(1)) * (this.tick ?? NaN);
      if (!(time >= this.time)) throw new UserError(`${printable(word.slice(0, 30))} is no time after the last one`);
      this.time = time;
    } else if ("brBR".includes(word[0])) {
      this.vector = word.slice(-1);
    } else if ("01xzXZ".includes(word[0])) {
      this.change(word.slice(1), word[0]);
    } else {
      throw new UserError(`"${printable(word.slice(0, 30))}" has no place in a VCD file`);
    }
  }

  private closeSection([keyword, ...words]: string[]): void {
    this.section = undefined;
    if (keyword === "$var" && words[1] === "1") this.variables.push({ id: words[2], name: words.slice(3).join(" ") });
    if (keyword === "$comment") this.sink.rate(parseRate(/channels at (.*)/.exec(words.join(" "))?.[1] ?? ""));
    if (keyword === "$timescale") {
      const [, figure, unit] = /^([\d.]+)([munpf]?s)$/.exec(words.join("")) ?? [];
      this.tick = Number(figure) * MICROS[unit];
    }
    if (keyword !== "$enddefinitions") return;
    if (!this.tick) throw new UserError("the header has no $timescale, such as 1 ns");
    this.sink.tick(this.tick);
    const channels = findChannels(this.variables.map(({ name }) => name), this.choice);
    this.lines = new Map(channels.map(([line, index]) => [this.variables[index].id, line]));
  }

  /** The chip pulls an undriven line up. An unknown value leaves the level as it was. */
  private change(id: string, value: string): void {
    const line = this.lines?.get(id);
    if (!line || value.toLowerCase() === "x") return;
    this.levels[line] = value !== "0";
    this.hasChanged = true;
    this.hasSeenCs ||= line === "cs";
  }

  private flush(): void {
    if (this.hasChanged && this.hasSeenCs) this.sink.sample(this.time, this.levels);
    this.hasChanged = false;
  }
}
