import { stripVTControlCharacters } from "node:util";
import { request } from "../espruino/request";
import { printable, UserError } from "../host/errors";
import { OPENING_MS, type Clock, type Connection, type Transport } from "./transport";

/** In ms. */
const PATIENCE = { hello: 2000, interrupt: 300, answer: 15_000 };
const HELLOS = 6;
const POLL_MS = 50;
const OUT_OF_MEMORY = /out of memory|New interpreter error:.*\bMEMORY\b/i;

/** A fault that connecting again would not cure. */
export class Refusal extends UserError {}

/** A console's output without its prompts, its escape codes and its empty lines. */
export function plainLines(output: string): string[] {
  return stripVTControlCharacters(output)
    .split(/[\r\n]+/)
    .map(line => printable(line.replace(/^[>\b ]+$|^>+/, "")))
    .filter(line => line.trim());
}

/** The console of a board. Every wait ends in an answer or in an error that names the cause. */
export class Link {
  readonly port: string;
  readonly clock: Clock;
  /** Gets the board's output as it comes. */
  onOutput?: (text: string) => void;
  /** Settles when the connection has ended, with true if that was because the port went away. */
  ended!: Promise<boolean>;
  /** True while no program of the user's is running, so that the board's complaints are about our requests. */
  isHalted = false;
  /** While this is set, every wait throws it. */
  interruption?: Error;
  private connection?: Connection;
  private output = "";
  private wake?: () => void;

  private constructor(private readonly transport: Transport) {
    this.port = transport.port;
    this.clock = transport.clock;
  }

  /** Connects, runs `job` once the board has answered, and disconnects. */
  static async using<T>(transport: Transport, job: (link: Link) => Promise<T>): Promise<T> {
    const link = new Link(transport);
    try {
      await link.open();
      await link.greet(
        `The board on ${link.port} is silent. Is it running Espruino, with its console on ${transport.medium}?`,
      );
      link.takeOutput();
      return await job(link);
    } finally {
      link.close();
    }
  }

  type(text: string | Buffer): void {
    this.connection?.write(text);
  }

  /** Runs code on the board, and returns its value by way of JSON. */
  async run<T = unknown>(code: string): Promise<T> {
    const { line, answerIn } = request<T>(code);
    this.type(line);
    const isOutOfMemory = () => this.isHalted && OUT_OF_MEMORY.test(this.output);
    const answer = await this.waitFor(() => (isOutOfMemory() ? null : answerIn(this.output)), PATIENCE.answer);
    if (isOutOfMemory()) throw new Refusal(`The board on ${this.port} ran out of memory.`);
    if (!answer) throw new UserError(`The board on ${this.port} stopped answering.${this.lastWords()}`);
    this.output = answer.rest;
    if (answer.error !== undefined) throw new UserError(`The board threw an exception: ${printable(answer.error)}`);
    return answer.value;
  }

  /**
   * Runs one line as if it were typed, and returns the value of `query` after it. That takes over 1,000 bytes less of
   * the board's stack than `run` does.
   */
  async perform<T = unknown>(line: string, query = "0"): Promise<T> {
    this.takeOutput();
    this.type(`\x10${line}\n`);
    const value = await this.run<T>(query);
    const exception = this.takeOutput().find(printed => printed.startsWith("Uncaught"));
    if (exception) throw new UserError(`The board threw an exception: ${exception}`);
    return value;
  }

  /** Lets time pass. Throws if the connection ends meanwhile. */
  async wait(ms: number): Promise<void> {
    await this.waitFor(() => undefined, ms);
  }

  /** Calls reset() or load(), and waits until the console is back. Returns what it typed meanwhile. */
  async restart(how: "reset" | "load"): Promise<string> {
    this.isHalted = false;
    this.takeOutput();
    this.type(`\x10${how}()\n`);
    return this.greet(
      how === "load"
        ? "The firmware did not finish starting: the board no longer answers."
        : "The board does not answer after reset().",
      true,
    );
  }

  /**
   * Gets the console back after the board has reset itself, which takes a USB port away for a moment. False if it stays
   * away.
   */
  async recover(): Promise<boolean> {
    for (const deadline = this.clock.now() + OPENING_MS; this.clock.now() < deadline; await this.clock.pause(500)) {
      try {
        if (!this.connection) await this.open();
        await this.greet("", false);
        return true;
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        this.close();
        await this.ended;
      }
    }
    return false;
  }

  /** The lines that the board has printed since the last call. */
  takeOutput(): string[] {
    const lines = plainLines(this.output);
    this.output = "";
    return lines;
  }

  close(): void {
    this.connection?.close();
  }

  private async open(): Promise<void> {
    this.output = "";
    this.connection = await this.transport.connect(text => {
      this.output = (this.output + text).slice(-65536);
      this.onOutput?.(text);
      this.wake?.();
    });
    this.ended = this.connection.ended.finally(() => {
      this.connection = undefined;
      this.wake?.();
    });
  }

  /** Asks until the board answers. A booting board drops its input, or a part of it. Returns all that it asked. */
  private async greet(failure: string, patient = false): Promise<string> {
    const asked: ReturnType<typeof request>[] = [];
    for (let attempt = 0; attempt < HELLOS + (patient ? 2 : 0); attempt++) {
      // Ctrl-C clears a half-typed line or breaks a loop, but it can also end a healthy app's timer. The first may only
      // land in the debugger, which takes another.
      if (attempt && !patient) await this.interrupt();
      asked.unshift(request("0"));
      this.type(asked[0].line);
      if (!(await this.waitFor(() => asked[0].answerIn(this.output), PATIENCE.hello))) continue;
      for (const { answerIn } of asked) this.output = answerIn(this.output)?.rest ?? this.output;
      return asked.map(({ line }) => line).join("");
    }
    throw new UserError(failure + (patient ? this.lastWords() : ""));
  }

  /** Espruino drops a Ctrl-C that it has not acted on once another key comes, so this waits a little. */
  private async interrupt(): Promise<void> {
    this.type("\x03");
    await this.wait(PATIENCE.interrupt);
  }

  private lastWords(): string {
    return this.takeOutput().slice(-10).map(line => `\n  ${line}`).join("");
  }

  /** Undefined if the time runs out. */
  private async waitFor<T>(find: () => T | undefined, ms: number): Promise<T | undefined> {
    for (const deadline = this.clock.now() + ms; ; ) {
      if (this.interruption) throw this.interruption;
      const found = find();
      if (found !== undefined) return found;
      if (!this.connection) throw new UserError(`The connection to ${this.port} was lost.`);
      if (this.clock.now() >= deadline) return undefined;
      await this.clock.pause(POLL_MS, new Promise<void>(resolve => (this.wake = resolve)));
    }
  }
}
