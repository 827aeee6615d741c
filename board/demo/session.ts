// A board in real time, as the terminal and the page both see it: lines in, and lines out.
import type { EventEmitter } from "node:events";
import { stripVTControlCharacters } from "node:util";
import type { Board } from "../board";
import { ANSWER } from "../espruino/request";
import { explainTrace, type SourceMaps } from "../program/places";
import { UserError } from "../host/errors";
import { runLive } from "./serve";
import { VirtualBoard } from "../virtual/board";
import { COMMANDS } from "./commands";
import { Hand } from "./hand";
import type { JobRunner } from "./jobs";
import { onOneLine } from "./one-line";

export interface LiveOptions {
  greeting: string;
  /** The program that is running now. It changes with --watch. `isStored` has the session start it. */
  program: { maps: SourceMaps; isStored?: boolean; warnings: string[] };
  /** With --watch: a new build has begun, has been stored, or has failed. */
  builds?: EventEmitter<{ begin: []; stored: [news: string]; fail: [message: string] }>;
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
  private isInterrupting = false;

  constructor(
    private readonly board: Board,
    private readonly options: LiveOptions,
    private readonly front: Front,
  ) {
    this.hand = new Hand(board);
    const advance = (ms: number) => {
      const trouble = this.onBoard(() => {
        this.hand.update();
        board.advance(ms);
      });
      if (trouble && trouble !== this.lastTrouble) this.notes.push(trouble);
      this.lastTrouble = trouble;
    };
    this.stop = runLive({ advance }, () => front.show([...this.notes.splice(0), ...this.takeLines()]));
    // A program starts as after Reset, so that a loop at its top level can be broken.
    options.builds?.on("stored", () => setImmediate(() => this.enter(".reset")));
    if (options.program.isStored) setImmediate(() => this.enter(".reset"));
  }

  /** Ctrl-C. */
  interrupt(): void {
    this.isInterrupting = true;
    this.board.interrupt();
  }

  /** Takes a statement for the board, or a command that starts with a dot. */
  enter(code: string): void {
    this.isInterrupting = false;
    const [name, ...values] = code.trim().split(/\s+/);
    const command = COMMANDS.get(name);
    if (!command && /^\.[a-z]/i.test(name)) return void this.notes.push(this.front.help);
    const { board, hand } = this;
    const trouble = this.onBoard(() => {
      if (!command) return board.type(`${(this.echo = onOneLine(code))}\r`);
      const note = command({ board, hand, values, text: code.trimStart().slice(name.length).trimStart() });
      if (note) this.notes.push(note);
    });
    this.notes.push(...this.takeLines(), ...trouble ? [trouble] : []);
  }

  /** Returns what went wrong, if that is for the user to mend. */
  private onBoard(job: () => void): string | undefined {
    try {
      if (!this.front.isCutShort) job();
      else if (this.front.isCutShort(job)) (this.board as VirtualBoard).afterCut();
      return undefined;
    } catch (error) {
      if (error instanceof UserError) return error.message;
      throw error;
    }
  }

  private takeLines(): string[] {
    const output = this.board.takeOutput();
    this.partial += output;
    // Ctrl-C in a loop may only start Espruino's debugger, whose prompt is not shown here. Another one ends both.
    if (this.isInterrupting && output && this.partial.endsWith("debug>")) this.board.interrupt();
    const isVirtual = this.board instanceof VirtualBoard;
    // A trace is held back until the board has finished with it.
    if (!isVirtual && output && /^\s+at /m.test(this.partial) && this.partial.length < 4096) return [];
    const lines = this.partial.split("\n");
    // The virtual board prints whole lines, so what is left over is its prompt. A real one wipes that before it prints.
    this.partial = isVirtual ? "" : lines[lines.length - 1];
    const plain = lines.slice(0, -1).map(line =>
      stripVTControlCharacters(line.replace(/\r$/, "").replace(/^[^]*(\r|[\b] [\b])/, "")));
    // The board echoes what the user has seen already, and answers a flasher's requests.
    return explainTrace(plain, this.options.program.maps).filter(line => {
      if (line.replace(/^>/, "") !== this.echo) return !ANSWER.test(line);
      this.echo = undefined;
      return false;
    });
  }
}
