import type { ChildProcessWithoutNullStreams } from "node:child_process";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { printable, UserError } from "../host/errors";
import { loadSerialPort } from "../host/optional";
import { findBoard, isBluetooth } from "./bluetooth";
import { RADIO_PATIENCE, spawnRadioTerminal, spawnTerminal } from "./cli";
import { listPorts, onlyPort } from "./ports";
import { request } from "../espruino/request";

/** In ms. A port that opens late and then stays silent must still fail within 30 s. */
const PATIENCE = { open: 8000, hello: 2000, interrupt: 300, answer: 15_000 };
const HELLOS = 6;
const POLL_MS = 50;

/** The console of a board. Every wait ends in an answer or in an error that names the cause. */
export class Link {
  /** Gets the board's output as it comes. */
  onOutput?: (text: string) => void;
  /** Settles when the connection has ended. */
  ended!: Promise<void>;
  private child!: ChildProcessWithoutNullStreams;
  private output = "";
  private complaints = "";
  private alive = true;
  private wake?: () => void;

  private constructor(readonly port: string, private readonly baud: number, private readonly radio?: {
    address: string;
    useBlueZ: boolean;
  }) {}

  private spawn(): void {
    this.child = this.radio
      ? spawnRadioTerminal(this.radio.address, this.radio.useBlueZ)
      : spawnTerminal(this.port, this.baud);
    this.alive = true;
    this.output = "";
    this.complaints = "";
    this.child.stdout.setEncoding("utf8").on("data", (text: string) => {
      this.output = (this.output + text).slice(-65536);
      this.onOutput?.(text);
      this.wake?.();
    });
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.complaints += text;
      // After a socket error the CLI says so, and then waits for ever.
      if (text.includes("RECEIVE ERROR")) this.close();
    });
    // A write after the CLI has gone fails; the wait that follows reports it.
    this.child.stdin.on("error", () => undefined);
    this.ended = new Promise(resolve => this.child.on("close", () => {
      this.alive = false;
      this.wake?.();
      resolve();
    }));
  }

  /** Connects, runs `job` once the board has answered, and disconnects. With no port, it takes the only one. */
  static async using<T>(port: string | undefined, baud: number, job: (link: Link) => Promise<T>): Promise<T> {
    const name = port || onlyPort(await listPorts());
    const radio = isBluetooth(name, fs.existsSync(name)) ? await findBoard(name) : undefined;
    if (!radio && !name.startsWith("tcp://")) loadSerialPort();
    const link = new Link(name, baud, radio);
    try {
      await link.open();
      await link.greet(
        `The board on ${name} is silent. Is it running Espruino, ` +
        `with its console on ${radio ? "Bluetooth" : `this port at ${baud} baud`}?`,
      );
      link.takeOutput();
      return await job(link);
    } finally {
      link.close();
    }
  }

  /** False if the CLI left because the port went away. */
  get quitByUser(): boolean {
    return !this.complaints && !this.output.includes("\nDisconnected.");
  }

  type(text: string | Buffer): void {
    this.child.stdin.write(text);
  }

  /** Runs code on the board, and returns its value by way of JSON. */
  async run<T = unknown>(code: string): Promise<T> {
    const { line, answerIn } = request<T>(code);
    this.type(line);
    const answer = await this.waitFor(() => answerIn(this.output), PATIENCE.answer);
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

  /** Calls reset() or load(), and waits until the console is back. */
  async restart(how: "reset" | "load"): Promise<void> {
    this.takeOutput();
    this.type(`\x10${how}()\n`);
    await this.greet(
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
    for (const deadline = Date.now() + PATIENCE.open; Date.now() < deadline; await sleep(500)) {
      try {
        if (!this.alive) await this.open();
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
    const lines = stripVTControlCharacters(this.output)
      .split(/[\r\n]+/)
      .map(line => printable(line.replace(/^[>\b ]+$|^>+/, "")));
    this.output = "";
    return lines.filter(line => line.trim());
  }

  close(): void {
    this.child.kill();
  }

  private async open(): Promise<void> {
    this.spawn();
    const patience = PATIENCE.open + (this.radio ? 1000 * RADIO_PATIENCE : 0);
    if (await this.waitFor(() => /Connected$/m.test(this.output) || undefined, patience).catch(() => false)) return;
    if (this.radio) {
      throw new UserError(
        `${printable(this.port)} is in range, but does not take the connection. Move it closer, ` +
        `and disconnect any phone or Web IDE from it.`,
      );
    }
    const reason = /ECONNREFUSED/.test(this.complaints) ? "nothing is listening there"
      : /not found|ENOTFOUND/.test(this.complaints) ? "there is no such port"
        : (/Error: (?!Error:)(.*)/.exec(this.complaints)?.[1] ??
          (this.complaints.trim().split("\n")[0] || "it did not open in time"));
    throw new UserError(printable(`Cannot open the port ${this.port}: ${reason}.`));
  }

  /** Asks until the board answers. A booting board drops its input. */
  private async greet(failure: string, patient = false): Promise<void> {
    const asked: ReturnType<typeof request>[] = [];
    for (let attempt = 0; attempt < HELLOS + (patient ? 2 : 0); attempt++) {
      // Ctrl-C clears a half-typed line or breaks a loop, but it can also end a healthy app's timer. The first may only
      // land in the debugger, which takes another.
      if (attempt && !patient) await this.interrupt();
      asked.unshift(request("0"));
      this.type(asked[0].line);
      if (!(await this.waitFor(() => asked[0].answerIn(this.output), PATIENCE.hello))) continue;
      for (const { answerIn } of asked) this.output = answerIn(this.output)?.rest ?? this.output;
      return;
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
    for (const deadline = Date.now() + ms; ; ) {
      const found = find();
      if (found !== undefined) return found;
      if (!this.alive) throw new UserError(`The connection to ${this.port} was lost.`);
      if (Date.now() >= deadline) return undefined;
      await new Promise<void>(resolve => {
        const timer = setTimeout(resolve, POLL_MS);
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
  }
}
