import type { Model } from "HT1621";
import { Counter, isRunning } from "./counter";
import { FrameDecoder, type Frame } from "./frame";
import { is1622, limitsOf } from "./limits";
import { effectOf, powerOnSettings, randomSettings, type Settings } from "./settings";
import { TimingChecker, type Line, type Report, type Violation } from "./timing";

/** How many frames and violations are kept, at least. */
const KEPT = 5000;
/** An enable counts as following a clear for this many microseconds. */
const CLEAR_IS_FRESH = 50_000;

function keep<T>(list: T[], item: T): void {
  if (list.push(item) > 2 * KEPT) list.splice(0, KEPT);
}

/** An HT1621, an HT1622 or a clone, that knows only the edges on its pins, and the time. */
export class SimulatedChip {
  /** It starts with a pattern, since no sheet promises blank RAM. */
  readonly ram: Uint8Array;
  settings: Settings;
  readonly counter = new Counter();
  readonly timing: TimingChecker;
  /** The latest frames, oldest first. */
  readonly frames: Frame[] = [];
  readonly violations: Violation[] = [];
  /** How often a tone has begun, and how often the glass has gone dark. */
  tonesBegun = 0;
  blackouts = 0;
  /** Called after each frame. */
  onFrame?: (frame: Frame) => void;
  /** The level that the chip drives on DATA, if any. */
  dataOut?: boolean;

  private readonly levels: Record<Line, boolean> = { cs: true, wr: true, rd: true, data: true };
  private decoder?: FrameDecoder;
  private time = 0;
  private clearedAt = -Infinity;

  constructor(readonly model?: Model, vdd = 3.3) {
    this.ram = new Uint8Array(is1622(model) ? 64 : 32).fill(0xa);
    this.settings = powerOnSettings(model);
    this.timing = new TimingChecker(limitsOf(model, vdd), this.report);
  }

  /** Whether the glass shows the RAM. */
  get lit(): boolean {
    return this.settings.lcd && isRunning(this.settings) && !this.settings.test;
  }

  /** The pitch on BZ, or 0. */
  get toneHz(): number {
    if (!this.settings.tone || !isRunning(this.settings)) return 0;
    return this.settings.pitch60 === (this.model === "CS1621") ? 4000 : 2000;
  }

  get irqLow(): boolean {
    return this.counter.pullsIrqLow(this.settings);
  }

  get selected(): boolean {
    return !this.levels.cs;
  }

  /** Removes and returns the frames so far. */
  takeFrames(): Frame[] {
    return this.frames.splice(0);
  }

  /** A dip in the supply: the settings return to their defaults, and RAM holds rubbish. */
  brownOut(random: () => number = Math.random): void {
    this.scramble(random);
    this.settings = powerOnSettings(this.model);
    this.counter.clear();
    this.counter.bitten = false;
  }

  /** Interference: RAM and settings take random values. */
  scramble(random: () => number = Math.random): void {
    this.ram.set(this.ram.map(() => random() * 16));
    this.settings = randomSettings(random, this.model);
  }

  advance(time: number): void {
    this.time = time;
    this.counter.advance(time, this.settings);
  }

  /** The level on one of the four lines, at the time last given to `advance`. */
  input(line: Line, high: boolean): void {
    if (this.levels[line] === high) return;
    this.levels[line] = high;
    this.timing.edge(line, high, this.time);
    if (line === "cs") this.select(!high);
    else if (!this.decoder) return;
    else if (line === "rd" && !high) this.dataOut = this.decoder.read();
    else if (line === "wr" && high) this.decoder.write(this.levels.data);
    // No sheet says when the chip lets go of DATA. This is the last moment that lets a write work.
    else if (line === "wr") this.dataOut = undefined;
  }

  readonly report: Report = (kind, message, rule) => keep(this.violations, { kind, message, time: this.time, ...rule && { rule } });

  private select(selected: boolean): void {
    const frame = this.decoder?.end(this.time);
    this.dataOut = undefined;
    this.decoder = selected ? new FrameDecoder({ ram: this.ram, execute: code => this.execute(code), report: this.report }, this.time) : undefined;
    if (!frame) return;
    keep(this.frames, frame);
    this.onFrame?.(frame);
  }

  private execute(code: number): void {
    const effect = effectOf(code, this.model);
    if (effect === undefined) return this.report("undefined", `command 0x${code.toString(16)}`);
    if (typeof effect === "string") {
      this.clearedAt = this.time;
      this.counter.clear();
      if (effect === "clear watchdog") this.counter.bitten = false;
      return;
    }
    if (effect.test) this.report("undefined", "the TEST command");
    for (const part of ["watchdog", "timer", "irq"] as const) {
      if (effect[part] && !this.settings[part] && this.time - this.clearedAt > CLEAR_IS_FRESH) {
        this.report("undefined", `${part} enabled without a clear`, "clear first");
      }
    }
    const { lit, toneHz } = this;
    Object.assign(this.settings, effect);
    // CMS1621 and TM1621B stop the time base with the watchdog.
    if (effect.watchdog === false && this.model !== "CS1621") this.settings.timer = false;
    if (lit && !this.lit) this.blackouts++;
    if (!toneHz && this.toneHz) this.tonesBegun++;
  }
}
