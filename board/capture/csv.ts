import { printable, UserError } from "../host/errors";
import { areSamples, cellsOf, SEPARATORS, type Separator } from "./cells";
import type { ChannelChoice } from "./channels";
import { readHeading, refuseAnalyserTable } from "./heading";
import { levelReaderFor, type LevelReader } from "./levels";
import type { CaptureReader, CaptureSink, Levels } from "./source";
import { clockFor, timeColumnOf, type Clock } from "./times";

const MOST_TITLE_LINES = 500;
/** How many rows are looked at before the columns are made out. */
const FIRST_ROWS = 16;

/** True if at least two of its cells are a bare 0 or 1, as levels are. */
function isLikeSamples(text: string, separator: Separator): boolean {
  return cellsOf(text, separator).filter(cell => cell === "0" || cell === "1").length >= 2;
}

/** Reads a table with a row for each sample or each change: first its title lines, then its columns, then its rows. */
export class CsvReader implements CaptureReader {
  earlierLine?: number;
  /** The numbers of the last title line and of each of the first rows. */
  private readonly firstLines = [1];
  private readonly title: string[] = [];
  private readonly titleNumbers: number[] = [];
  private readonly firstRows: string[][] = [];
  private separator?: Separator;
  private columns?: { time: number; clock: Clock; readLevels: LevelReader };
  private rows = 0;
  private time = -Infinity;
  private lastRow = "";
  private readonly levels: Levels = { cs: true, wr: true, data: true, rd: true };

  constructor(private readonly sink: CaptureSink, private readonly choice: ChannelChoice) {}

  line(text: string, number: number): void {
    if (this.columns && text === this.lastRow) return void this.rows++;
    if (/^[,;\t"]*$|^sep=.$/.test(text)) return;
    const isComment = text[0] === ";" || text[0] === "#";
    this.separator ??= isComment ? undefined : this.separatorOf(text);
    if (!this.separator) return this.titleLine(text, number);
    if (isComment) return void (isLikeSamples(text, this.separator) && this.sink.passOver(number, text));
    if (!this.columns) this.firstLines.push(number);
    const cells = cellsOf(text, this.separator);
    if (!this.columns) return void (this.firstRows.push(cells) === FIRST_ROWS && this.begin(this.separator));
    this.lastRow = text;
    this.row(cells);
  }

  end(): void {
    if (!this.separator) throw new UserError("it holds no samples");
    if (!this.columns) this.begin(this.separator);
  }

  /** Undefined unless the line is a row of samples. */
  private separatorOf(text: string): Separator | undefined {
    const separator = SEPARATORS.find(each => cellsOf(text, each).length > 1 && areSamples(cellsOf(text, each)));
    const isLoneWord = areSamples([text]) && /^\W*(data|value|bus)\b[^,;\t]*$/i.test(this.title.at(-1) ?? "");
    return separator ?? (isLoneWord ? "," : undefined);
  }

  private titleLine(text: string, number: number): void {
    this.firstLines[0] = number;
    this.titleNumbers.push(number);
    refuseAnalyserTable(text);
    if (this.title.push(text) > MOST_TITLE_LINES) {
      throw new UserError("it holds no table of samples; export the capture as VCD or CSV");
    }
  }

  private begin(separator: Separator): void {
    const { firstRows, sink } = this;
    this.earlierLine = this.firstLines[0];
    // A damaged first row would pass for a title.
    while (this.title.length > 1 && !/^[;#]/.test(this.title.at(-1) ?? "") && isLikeSamples(this.title.at(-1) ?? "", separator)) {
      sink.passOver(this.titleNumbers.pop() as number, this.title.pop() as string);
    }
    const heading = readHeading(this.title, separator, Math.max(...firstRows.map(cells => cells.length)));
    sink.rate(heading.rate);
    const time = timeColumnOf(heading, firstRows);
    const readLevels = levelReaderFor(heading, time, firstRows, this.choice);
    this.columns = { time, readLevels, clock: clockFor(heading, time, firstRows, sink) };
    firstRows.forEach((cells, index) => {
      this.earlierLine = this.firstLines[index + 1];
      this.row(cells);
    });
    this.earlierLine = undefined;
  }

  private row(cells: string[]): void {
    const { time: column, clock, readLevels } = this.columns as NonNullable<typeof this.columns>;
    const time = clock(cells, this.rows++);
    if (!(time >= this.time)) {
      throw new UserError(`"${printable((cells[column] ?? "").slice(0, 40))}" is no time after the last one`);
    }
    this.time = time;
    if (readLevels(cells, this.levels)) this.sink.sample(time, this.levels);
    else this.sink.gap();
  }
}
