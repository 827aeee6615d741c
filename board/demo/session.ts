// A board in real time, as the terminal and the page both see it: lines in, and lines out.
import type { EventEmitter } from "node:events";
import { stripVTControlCharacters } from "node:util";
import type { Board } from "../board";
import { explainTrace, type SourceMaps } from "../program/places";
import { UserError } from "../host/errors";
import { runLive } from "./serve";
import { COMMANDS } from "./commands";
import { Hand } from "./hand";
import type { JobRunner } from "./jobs";
import { onOneLine } from "./one-line";

export interface LiveOptions {
  greeting: string;
  /** Those of the program that is running now. */
  maps: () => SourceMaps;
  /** With --watch: a new build has begun, or has failed. */
  builds?: EventEmitter<{ begin: []; say: [text: string]; fail: [message: string] }>;
}

export interface Front {
  help: string;
  isCutShort?: JobRunner;
  /** Called after each step of time, with the lines that the board has finished since. */
  show(lines: string[]): void;
}

export class Session {
  readonly hand: Hand;
  readonly stop: () => void;
  private partial = "";
  private echo?: string;
  private notes: string[] = [];
  private lastTrouble?: string;

  constructor(private readonly board: Board, private readonly maps: () => SourceMaps, private readonly front: Front) {
    this.hand = new Hand(board);
    const advance = (ms: number) => {
      const trouble = this.onBoard(() => {
        this.hand.update();
        board.advance(ms);
      });
      if (trouble && trouble !== this.lastTrouble) this.notes.push(trouble);
      this.lastTrouble = trouble;
    };
    this.stop = runLive({ advance }, () => front.show([...this.takeLines(), ...this.notes.splice(0)]));
  }

  /** Takes a statement for the board, or a command that starts with a dot. */
  enter(code: string): void {
    const [name, ...values] = code.trim().split(/\s+/);
    const command = COMMANDS.get(name);
    if (!command && /^\.[a-z]/i.test(name)) return void this.notes.push(this.front.help);
    const trouble = this.onBoard(() => {
      if (command) command(this.board, this.hand, values);
      else this.board.type(`${(this.echo = onOneLine(code))}\r`);
    });
    if (trouble) this.notes.push(trouble);
  }

  /** Returns what went wrong, if that is for the user to mend. */
  private onBoard(job: () => void): string | undefined {
    try {
      if (!this.front.isCutShort) job();
      else if (this.front.isCutShort(job)) this.board.interrupt();
      return undefined;
    } catch (error) {
      if (error instanceof UserError) return error.message;
      throw error;
    }
  }

  private takeLines(): string[] {
    const output = this.board.takeOutput();
    this.partial += output;
    // A trace is held back until the board has finished with it.
    if (output && /^\s+at /m.test(this.partial) && this.partial.length < 4096) return [];
    const lines = this.partial.split("\n");
    this.partial = lines.pop() ?? "";
    const plain = lines.map(line => stripVTControlCharacters(line).replace(/^[>:\r\b]+|\r/g, ""));
    // The board echoes what the user has seen already, and answers a flasher's requests.
    return explainTrace(plain, this.maps()).filter(line => {
      if (line !== this.echo) return !/^<<\d/.test(line);
      this.echo = undefined;
      return false;
    });
  }
}
