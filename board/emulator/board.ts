import { Board, filesFor, profileFor, type BoardOptions } from "../board";
import type { Files } from "../build/names";
import type { Profile } from "../config/profile";
import { UserError } from "../errors";
import { later } from "../later";
import { request } from "../link/request";
import { storageWrites } from "../link/storage";
import { M4_BOARDS } from "./boards";
import { loadImages, type ImagePaths, type Images } from "./image";
import { M4Machine } from "./m4";
import type { Machine } from "./machine";
import type * as Rp2040 from "./rp2040";

export interface EmulatedOptions extends ImagePaths {
  /** How much too fast an STM32's RC oscillator runs, and with it getTime(): 0.15 for 15%. */
  clockError?: number;
}

const SLICE_MICROS = 250;
/** How long `run` waits, in the board's time. */
const PATIENCE_MS = 30_000;

/** The real Espruino interpreter on an emulated RP2040, STM32 or nRF52, with counted cycles. */
export class EmulatedBoard extends Board {
  private machine?: Machine;
  /** The time that earlier power-ons have used. */
  private elapsed = 0;
  /** Collects the console's output while `run` waits. */
  private reply?: string;

  private constructor(profile: Profile, private readonly images: Images, private readonly clockError?: number) {
    super(profile);
    this.resetMcu();
  }

  /** A board with nothing in Storage, which has finished booting. */
  static blank(options: Pick<BoardOptions, "profile"> & EmulatedOptions = {}): EmulatedBoard {
    const profile = profileFor(options, "rp2040");
    const board = new EmulatedBoard(profile, loadImages(options, profile.board), options.clockError);
    // An STM32 is busy for over a second after it opens its console. Emulating that can outlast a client's patience.
    board.run("0");
    return board;
  }

  static async start(options: BoardOptions & EmulatedOptions = {}): Promise<EmulatedBoard> {
    const board = EmulatedBoard.blank(options);
    board.store(await filesFor(board.profile, options));
    if (options.app !== undefined) board.resetMcu();
    return board;
  }

  get micros(): number {
    return this.elapsed + (this.machine?.micros ?? 0) || 0;
  }

  /** A board with a copy of this one's flash, which saves storing the same files again. */
  clone(profile = this.profile, clockError = this.clockError): EmulatedBoard {
    return new EmulatedBoard(profile, { ...this.images, flash: Uint8Array.from(this.images.flash) }, clockError);
  }

  /** The most stack, in bytes, that was in use since the last call. Undefined on an RP2040. */
  takeStackUse(): number | undefined {
    return this.machine?.takeStackUse?.();
  }

  /** How long the processor has run since power-on, in microseconds, less its sleep. Undefined on an RP2040. */
  get microsAwake(): number | undefined {
    return this.machine?.microsAwake;
  }

  store(files: Files): void {
    for (const { code } of storageWrites(files)) this.run(code);
  }

  run<T = unknown>(code: string): T {
    const { line, answerIn } = request<T>(code);
    this.reply = "";
    this.type(line);
    this.runUntil(() => answerIn(this.reply ?? "") !== undefined, PATIENCE_MS);
    const printed = this.reply;
    const answer = answerIn(printed);
    this.reply = undefined;
    this.emit(answer?.rest ?? printed);
    if (!answer) throw new Error(`The board did not answer. It printed: ${printed}`);
    if (answer.error !== undefined) throw new Error(answer.error);
    return answer.value;
  }

  advance(ms: number): void {
    this.runUntil(() => false, ms);
  }

  type(text: string): void {
    this.machine?.type(text);
  }

  resetMcu(): void {
    this.elapsed = this.micros;
    this.machine?.powerOff();
    this.machine = undefined;
    this.wires.release();
    const onOutput = (text: string) => {
      if (this.reply === undefined) this.emit(text);
      else this.reply += text;
    };
    const m4 = M4_BOARDS[this.profile.board];
    const machine = m4
      ? new M4Machine(m4, this.images.flash, this.wires, onOutput, this.clockError)
      : new (later<typeof Rp2040>("emulator/rp2040").Rp2040Machine)(this.images, this.wires, onOutput);
    this.machine = machine;
    if (!this.runUntil(() => machine.isReady, 15_000)) throw new UserError(`The image did not bring up a console: is it Espruino for the ${this.profile.board}?`);
    // The console settles a little later, and loses what is typed before then.
    this.advance(50);
  }

  private runUntil(done: () => boolean, ms: number): boolean {
    for (const end = this.micros + ms * 1000; !done(); ) {
      if (this.micros >= end) return false;
      this.machine?.run(Math.min(SLICE_MICROS, end - this.micros + 0.001));
      if (this.machine?.wantsReset) this.resetMcu();
    }
    return true;
  }
}
