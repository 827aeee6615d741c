import { Board, filesFor, profileFor, type BoardOptions } from "../board";
import { OWN_MODULES, type Files } from "../espruino/names";
import { BOARD_TYPES } from "../espruino/boards";
import type { Profile } from "../config/profile";
import { UserError } from "../host/errors";
import { literal } from "../espruino/literal";
import { request, type Answer } from "../espruino/request";
import { storageWrites } from "../espruino/storage";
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

/* eslint-disable no-control-regex -- a console's escape codes */
/** It ends with the release, an appeal on some boards, and on an nRF52 a warning that only the emulator causes. */
const BANNER = /(\x1b\[\?7l)?\s* ____ {9}[^]*?G\.Williams\s*(Espruino is Open[^]*?Donate\s*)?|WARNING: SD ERR 0x3 .*\s*/g;
/** The empty line before the first prompt of a board that has run its stored program. That prompt may not have come yet. */
const END_OF_BOOT = /(?<=^|\n)\r\n(?=(WARNING: SD ERR.*\r\n)?(>|$))/;
const PROMPTS = />*\r?\x1b\[J|>\x08 \x08|^>+(?!.)/gm;
/* eslint-enable no-control-regex */

/** The real Espruino interpreter on an emulated RP2040, STM32 or nRF52, with counted cycles. */
export class EmulatedBoard extends Board {
  private machine?: Machine;
  /** The time that earlier power-ons have used. */
  private elapsed = 0;
  /** Collects the console's output while `run` waits. */
  private reply?: string;
  /** Until someone types at it, the console's prompts are left out, as the virtual board has none. */
  private hasBeenTypedAt = false;
  private readonly stored: Files = {};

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
    const { files, maps } = await filesFor(board.profile, options, true);
    board.store(files);
    board.maps = maps;
    if (options.app === undefined) return board;
    board.unread = "";
    board.resetMcu();
    // The console answers once the program has run to its last line, if it ever does.
    board.ask("0");
    board.unread = board.unread.replace(END_OF_BOOT, "");
    board.reportBootError();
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
    Object.assign(this.stored, files);
  }

  run<T = unknown>(code: string): T {
    const { printed, answer } = this.ask<T>(code);
    if (!answer) throw new Error(`The board did not answer. It printed: ${printed}`);
    if (answer.error !== undefined) throw new Error(answer.error);
    return answer.value;
  }

  advance(ms: number): void {
    this.runUntil(() => false, ms);
  }

  type(text: string): void {
    this.hasBeenTypedAt = true;
    this.notePins(text);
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
    this.inputs.forgetUses();
    for (const [name, code] of Object.entries(this.stored)) if (!OWN_MODULES.includes(name)) this.notePins(code);
    const m4 = M4_BOARDS[this.profile.board];
    const world = { wires: this.wires, inputs: this.inputs, onOutput };
    const machine = m4
      ? new M4Machine(m4, this.images.flash, world, this.clockError)
      : new (require("./rp2040") as typeof Rp2040).Rp2040Machine(this.images, world);
    this.machine = machine;
    if (!this.runUntil(() => machine.isReady, 15_000)) {
      throw new UserError(`The image did not bring up a console: is it Espruino for the ${this.profile.board}?`);
    }
    // The console settles a little later, and loses what is typed before then.
    this.advance(50);
  }

  protected override tidy(output: string): string {
    const plain = output.replace(BANNER, "");
    return this.hasBeenTypedAt ? plain : plain.replace(PROMPTS, "");
  }

  protected override wireOf(pin: string): string {
    const button = /^BTN(\d)$/.exec(super.wireOf(pin));
    if (pin.startsWith("LED")) return this.run<string>(`""+new Pin(+${pin})`);
    return (button && M4_BOARDS[this.profile.board]?.buttons[Number(button[1]) - 1]) ?? pin;
  }

  protected dutyOf(wire: string): number | undefined {
    return this.machine?.dutyOf?.(wire);
  }

  /** The bytes join the interpreter's own queue. The console has an M4's first port, so there they come as an event. */
  protected receive(port: string, text: string): void {
    if (!this.run(`!!global.${port}`)) throw new UserError(`This board has no ${port}.`);
    for (const piece of text.match(/[^]{1,64}/g) ?? []) {
      this.run(`E.getConsole()=="${port}"?${port}.emit("data",${literal(piece)}):${port}.inject(${literal(piece)})`);
    }
  }

  /** A processor reads a whole port at a time, so any pin that the code names may be a button. */
  private notePins(code: string): void {
    for (const [name] of code.matchAll(/\b([A-D]\d+|BTN\d?)\b/g)) {
      const isPin = BOARD_TYPES[this.profile.board].pins.includes(name) || name.startsWith("BTN");
      if (isPin) this.inputs.buttons.add(super.wireOf(name));
    }
  }

  private ask<T>(code: string): { printed: string; answer?: Answer<T> } {
    const { line, answerIn } = request<T>(code);
    this.reply = "";
    this.machine?.type(line);
    this.runUntil(() => answerIn(this.reply ?? "") !== undefined, PATIENCE_MS);
    const printed = this.reply;
    const answer = answerIn(printed);
    this.reply = undefined;
    this.emit(answer?.rest ?? printed);
    return { printed, answer };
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
