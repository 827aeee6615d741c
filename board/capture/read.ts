// Reads a capture of any kind, holding no more than a block of it.
import fs from "node:fs";
import { messageOf, UserError } from "../host/errors";
import type { ChannelChoice } from "./channels";
import { CsvReader } from "./csv";
import { readSession } from "./session";
import type { CaptureReader, CaptureSink } from "./source";
import { VcdReader } from "./vcd";

const LONGEST_LINE = 1 << 20;

/** PowerShell and Excel write UTF-16, with or without its mark. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

class TextCapture {
  /** How many lines have been taken. */
  count = 0;
  private reader?: CaptureReader;
  private rest = "";
  private readonly decoder;

  constructor(firstBlock: Buffer, private readonly sink: CaptureSink, private readonly choice: ChannelChoice) {
    this.decoder = new TextDecoder(encodingOf(firstBlock));
  }

  /** The number of the line that an error is about. */
  get place(): number {
    return this.reader?.earlierLine ?? this.count;
  }

  block(bytes: Buffer): void {
    const lines = (this.rest + this.decoder.decode(bytes, { stream: true })).split(/\r(?!\n|$)|\n/);
    this.rest = lines.pop() ?? "";
    for (const line of lines) this.take(line);
    if (this.rest.length > LONGEST_LINE) throw new UserError("this is no text file; export the capture as VCD or CSV");
  }

  end(): void {
    this.take(this.rest);
    if (!this.reader) throw new UserError("it holds no capture");
    this.reader.end();
  }

  private take(line: string): void {
    this.count++;
    const text = line.trim();
    // sigrok-cli puts such a line into either format.
    if (text.startsWith("META ")) this.sink.rate(Number(/samplerate: (\d+)/.exec(text)?.[1]));
    else if (text) (this.reader ??= new (text.startsWith("$") ? VcdReader : CsvReader)(
      this.sink, this.choice,
    )).line(text, this.count);
  }
}

export async function readCapture(file: string, sink: CaptureSink, choice: ChannelChoice): Promise<void> {
  let text: TextCapture | undefined;
  try {
    for await (const block of fs.createReadStream(file) as AsyncIterable<Buffer>) {
      if (!text && block.toString("latin1", 0, 4) === "PK\x03\x04") return await readSession(file, sink, choice);
      (text ??= new TextCapture(block, sink, choice)).block(block);
    }
    if (!text) throw new UserError("it holds no capture");
    text.end();
  } catch (error) {
    if (error instanceof UserError) throw new UserError(`${file}${text ? `:${text.place}` : ""}: ${error.message}`);
    if (error instanceof Error && "syscall" in error) throw new UserError(`Cannot read ${file}: ${messageOf(error)}`);
    throw error;
  }
}
