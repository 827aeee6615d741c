import { printable, UserError } from "../errors";
import type { Line } from "../sim/timing";
import { findChannels, parseRate, type CaptureReader, type CaptureSink, type ChannelChoice, type Levels } from "./source";

const NAMED_UNITS: Record<string, number> = { seconds: 1e6, milliseconds: 1e3, microseconds: 1, nanoseconds: 1e-3, picoseconds: 1e-6 };
const SHORT_UNITS: Record<string, number> = { s: 1e6, ms: 1e3, us: 1, µs: 1, ns: 1e-3 };

/**
 * Reads a table of levels. Saleae's has a time and a row for each change. Sigrok's has a row for each sample,
 * may have no time, and gives its channels and its rate in comments.
 */
export class CsvReader implements CaptureReader {
  private commentedNames?: string[];
  private separator = ",";
  private columns?: [Line, number][];
  /** Set if a column holds times. */
  private timeHeading?: string;
  private timeColumn = 0;
  /** The most decimals that a time has had. */
  private decimals = -Infinity;
  private rows = 0;
  private firstTime = 0;
  private time = -Infinity;
  private lastRow = "";
  private readonly levels: Levels = { cs: true, wr: true, data: true, rd: true };

  /** `rate` gives the sample rate as far as it is known. */
  constructor(private readonly sink: CaptureSink, private readonly choice: ChannelChoice, private readonly rate: () => number | undefined) {}

  line(text: string): void {
    if (/^[,;\t]*$|^sep=.$/.test(text)) return;
    if (text[0] === ";" || (text[0] === "#" && !this.columns)) return this.comment(text);
    if (this.columns || !this.header(text)) this.row(text);
  }

  end(): void {
    if (!this.rows) throw new UserError("it holds no samples");
  }

  private comment(text: string): void {
    this.commentedNames = /Channels \(\d+\/\d+\): (.*)/.exec(text)?.[1].split(", ") ?? this.commentedNames;
    this.sink.rate(parseRate(/Samplerate: (.*)/.exec(text)?.[1] ?? ""));
  }

  private cellsOf(text: string): string[] {
    return text.split(this.separator).map(cell => cell.trim().replace(/^"|"$/g, ""));
  }

  /** False if the first line is a row of levels already. */
  private header(text: string): boolean {
    this.separator = [";", "\t"].find(each => text.includes(each)) ?? ",";
    const cells = this.cellsOf(text);
    const isHeading = cells.some(cell => Number.isNaN(Number(cell)));
    const hasExtraColumn = cells.length > (this.commentedNames?.length ?? Infinity);
    const time = isHeading ? cells.findIndex(cell => /^(time|sample|\w*seconds)/i.test(cell)) : hasExtraColumn ? 0 : -1;
    if (time >= 0) [this.timeColumn, this.timeHeading] = [time, isHeading ? cells[time] : "Time"];
    const headings = cells.filter((_, index) => index !== time);
    const isNamed = isHeading && headings.some(cell => cell !== "logic");
    const channels = findChannels(isNamed ? headings : (this.commentedNames ?? headings.map((_, index) => `D${index}`)), this.choice);
    this.columns = (Object.entries(channels) as [Line, number][]).filter(([, index]) => index >= 0).map(([line, index]) => [line, index + Number(time >= 0 && index >= time)]);
    return isHeading;
  }

  private row(text: string): void {
    const index = this.rows++;
    if (text === this.lastRow && index > 1) return;
    this.lastRow = text;
    const cells = this.cellsOf(text);
    const time = this.timeOf(cells[this.timeColumn] ?? "", index);
    if (!(time >= this.time)) throw new UserError(`"${printable((cells[this.timeColumn] ?? "").slice(0, 40))}" is no time after the last one`);
    this.time = time;
    for (const [line, column] of this.columns ?? []) {
      if (!/^[01]([.,]0+)?$/.test(cells[column])) throw new UserError(`${line.toUpperCase()} must be 0 or 1 in each row`);
      this.levels[line] = cells[column][0] === "1";
    }
    this.sink.sample(time, this.levels);
  }

  private timeOf(cell: string, index: number): number {
    const written = Number(cell.replace(",", "."));
    if (index === 0) this.firstTime = written;
    // Where sigrok learns the rate late, it writes 0 for every time.
    if (index === 1 && written === this.firstTime) this.timeHeading = undefined;
    if (this.timeHeading === undefined) return (index * 1e6) / this.knownRate();
    const unit = this.unitOf(this.timeHeading);
    const [, fraction = "", exponent = 0] = /(?:[.,](\d*))?(?:e([+-]?\d+))?$/i.exec(cell) ?? [];
    if (written) this.decimals = Math.max(this.decimals, fraction.length - Number(exponent));
    if (written) this.sink.tick(unit * 10 ** -this.decimals);
    return written * unit;
  }

  /** In microseconds. */
  private unitOf(heading: string): number {
    const named = NAMED_UNITS[heading.toLowerCase()] ?? SHORT_UNITS[/[[(](\S+)[\])]/.exec(heading)?.[1] ?? ""];
    if (named) return named;
    if (/^sample/i.test(heading)) return 1e6 / this.knownRate();
    // Sigrok's bare "Time" is in the largest of ms, us and ns that is no longer than a sample.
    return this.commentedNames ? 1e6 / 1000 ** Math.ceil(Math.log10(this.knownRate()) / 3) : 1e6;
  }

  private knownRate(): number {
    const rate = this.rate();
    if (!rate) throw new UserError("the file gives neither times nor a sample rate; add --rate, such as --rate 24M");
    return rate;
  }
}
