import { Board, filesFor, profileFor } from "../board";
import type { Files } from "../build/firmware";
import type { BoardOptions, ImagePaths, Profile } from "../entry";
import { UserError } from "../errors";
import { request } from "../link/request";
import { storageWrites } from "../link/storage";
import { loadImages, type Images } from "./image";
import { Machine } from "./machine";

const SLICE_MICROS = 250;
/** How long `run` waits, in the board's time. */
const PATIENCE_MS = 30_000;

/** The real Espruino interpreter on an RP2040 in rp2040js, with counted cycles. */
export class EmulatedBoard extends Board {
  private machine?: Machine;
  /** The time that earlier power-ons have used. */
  private elapsed = 0;
  /** Collects the console's output while `run` waits. */
  private reply?: string;

  private constructor(profile: Profile, private readonly images: Images) {
    super(profile);
    if (profile.board !== "rp2040") throw new UserError(`The emulated board is an RP2040, but the profile is for ${profile.board}`);
    this.resetMcu();
  }

  /** A board with nothing in Storage. */
  static blank(options: Pick<BoardOptions, "profile"> & ImagePaths = {}): EmulatedBoard {
    return new EmulatedBoard(profileFor(options, "rp2040"), loadImages(options));
  }

  static async start(options: BoardOptions & ImagePaths = {}): Promise<EmulatedBoard> {
    const board = EmulatedBoard.blank(options);
    board.store(await filesFor(board.profile, options.app));
    if (options.app !== undefined) board.resetMcu();
    return board;
  }

  get micros(): number {
    return this.elapsed + (this.machine?.micros ?? 0) || 0;
  }

  /** A board with a copy of this one's flash, which saves storing the same files again. */
  clone(profile = this.profile): EmulatedBoard {
    return new EmulatedBoard(profile, { ...this.images, flash: Buffer.from(this.images.flash) });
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
    const machine = new Machine(this.images, this.wires, text => {
      if (this.reply === undefined) this.emit(text);
      else this.reply += text;
    });
    this.machine = machine;
    if (!this.runUntil(() => machine.usbConnected, 15_000)) throw new UserError("The image did not bring up USB: is it Espruino for the RP2040?");
    // The console moves to USB a little later, and loses what is typed before then.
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
