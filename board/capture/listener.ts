// Plays a capture into a simulated chip, and says what happens.
import type { Model, Panel } from "HT1621";
import { litIcons, readRows } from "../draw/read";
import { printable } from "../errors";
import { SimulatedChip } from "../sim/chip";
import type { Frame } from "../sim/frame";
import { describeFrame, describeRam, writtenBy } from "./describe";
import { Resolution } from "./resolution";
import type { CaptureSink, Levels } from "./source";

export interface Listening {
  panel?: Panel;
  model?: Model;
  vdd?: number;
  print(line: string): void;
}

/** The chip's clock starts this many microseconds before the capture, so that its first levels are no edges. */
const LEAD_IN = 1e6;
/** How many of each kind of violation are printed. The rest are counted. */
const SHOWN = 3;

export class Listener implements CaptureSink {
  readonly resolution = new Resolution();
  frames = 0;
  /** How many of each kind there were, such as "WR low". */
  readonly violations = new Map<string, number>();
  startedMidFrame = false;
  private readonly chip: SimulatedChip;
  private readonly known = new Array<boolean>(32).fill(false);
  private readonly before: Levels = { cs: true, wr: true, data: true, rd: true };
  /** The capture's time at the chip's 0. Undefined until CS has been high. */
  private origin?: number;
  private lastEdge = 0;
  private shown = "";

  constructor(private readonly options: Listening) {
    this.chip = new SimulatedChip(options.model, options.vdd);
    // A capture may begin long after the device has set its chip up.
    Object.assign(this.chip.settings, { system: true, lcd: true, commons: 4 });
    this.chip.ram.fill(0);
    this.chip.onFrame = frame => this.report(frame);
  }

  get endedMidFrame(): boolean {
    return this.chip.selected;
  }

  rate(hz: number): void {
    if (hz > 0) this.resolution.stated ??= hz;
  }

  tick(micros: number): void {
    this.resolution.tick = micros;
  }

  sample(micros: number, levels: Levels): void {
    const { chip, before } = this;
    if (this.origin === undefined) {
      if (!levels.cs) return void (this.startedMidFrame = true);
      this.origin = micros - LEAD_IN;
    } else {
      if (levels.cs === before.cs && levels.wr === before.wr && levels.data === before.data && levels.rd === before.rd) return;
      if (chip.selected && micros > this.lastEdge) this.resolution.noteGap(micros - this.lastEdge);
      chip.timing.resolution = this.resolution.micros;
      chip.advance(micros - this.origin);
    }
    this.lastEdge = micros;
    Object.assign(before, levels);
    // Edges within one sample are taken in the order that a driver makes them.
    if (!levels.cs) chip.input("cs", false);
    if (!levels.wr) chip.input("wr", false);
    chip.input("data", levels.data);
    chip.input("wr", levels.wr);
    chip.input("rd", levels.rd);
    chip.input("cs", levels.cs);
  }

  private report(frame: Frame): void {
    const say = (text: string) => this.options.print(`${((frame.start + (this.origin ?? 0)) / 1000).toFixed(3).padStart(12)} ms  ${text}`);
    if (frame.bits) {
      this.frames++;
      say(describeFrame(frame, this.options.model));
    }
    for (const { kind, message } of this.chip.violations.splice(0)) {
      // No sheet sets a longest pulse, and a clear may have come before the capture began.
      if (kind === "slow clock" || message.endsWith("without a clear")) continue;
      const name = message.replace(/ for .*| 0x.*/, "");
      const count = (this.violations.get(name) ?? 0) + 1;
      this.violations.set(name, count);
      if (count <= SHOWN) say(`violation: ${message}`);
    }
    const written = writtenBy(frame);
    if (written) this.known.fill(true, written.address, written.address + written.nibbles.length);
    const state = this.state();
    if (state !== this.shown && this.known.includes(true)) say((this.shown = state));
  }

  private state(): string {
    const { panel } = this.options;
    const { ram, lit, settings } = this.chip;
    if (!panel) return `RAM ${describeRam(ram, this.known)}`;
    if (!lit) return "glass off";
    const visible = ram.map(nibble => nibble & ((1 << settings.commons) - 1));
    return printable(["glass", ...readRows(panel, visible).map(row => `"${row}"`), ...litIcons(panel, visible)].join(" "));
  }
}
