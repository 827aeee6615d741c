// Plays a capture into a simulated chip.
import type { Model } from "HT1621";
import { printable } from "../host/errors";
import { SimulatedChip } from "../sim/chip";
import { Diagnosis } from "./diagnosis";
import { isPadded, isWhole } from "./framing";
import { Resolution } from "./resolution";
import type { CaptureSink, Levels } from "./source";
import { Story, type Telling } from "./story";

export interface Listening extends Telling {
  model?: Model;
  vdd?: number;
}

/** In microseconds: how long the chip is given around the ends of a capture, so that they break no timing. */
const LEEWAY = 1000;
/** More edges than any useful frame has. */
const MOST_HELD = 20_000;
const MOST_NAMED = 3;
const LINES = ["cs", "wr", "data", "rd"] as const;

export class Listener implements CaptureSink {
  readonly resolution = new Resolution();
  readonly story: Story;
  private readonly diagnosis = new Diagnosis();
  private readonly chip: SimulatedChip;
  /** Undefined at the start, and after a gap. */
  private before?: Levels;
  /** The edges of a frame that was open when the data began. They wait until it is seen to be whole. */
  private held?: { micros: number; levels: Levels }[];
  /** The chip's time less the capture's. */
  private shift = 0;
  private chipTime = 0;
  private lastEdge = 0;
  /** When the present frame's first clock came. */
  private clockedAt?: number;
  private hasHadData = false;
  private isCutOff = false;
  private passedOver = 0;

  constructor(options: Listening) {
    this.chip = new SimulatedChip(options.model, options.vdd);
    // A capture may begin long after the device has set its chip up.
    Object.assign(this.chip.settings, { system: true, lcd: true, commons: Math.max(4, this.chip.settings.commons) });
    this.chip.ram.fill(0);
    this.story = new Story(this.chip, options);
    this.chip.onFrame = frame => {
      const isSound = isWhole(frame.bits) || isPadded(frame.bits);
      if (this.isCutOff && !isSound) return this.story.leaveOut(frame, "ends");
      if (frame.bits && !isSound) this.diagnosis.rubbish++;
      if (isPadded(frame.bits)) this.diagnosis.padded++;
      this.story.tell(frame, this.clockedAt ?? this.lastEdge);
    };
  }

  get statedRate(): number | undefined {
    return this.resolution.stated;
  }

  /** Why the capture reads as rubbish, if it does. */
  get trouble(): string | undefined {
    return this.diagnosis.cause(this.story.frames, this.chip.timing.shortestWrHalf, this.resolution.micros);
  }

  rate(hz: number): void {
    if (hz > 0 && hz < Infinity) this.resolution.stated ??= hz;
  }

  passOver(line: number, text: string): void {
    if (++this.passedOver > MOST_NAMED) return this.story.note("Further rows are passed over too.");
    this.story.note(`Line ${line} is passed over, since it is no row of samples: ${printable(text.slice(0, 40))}`);
  }

  tick(micros: number): void {
    this.resolution.tick = micros;
  }

  sample(micros: number, levels: Levels): void {
    const { before } = this;
    if (!before) return this.begin(micros, levels);
    if (levels.cs === before.cs && levels.wr === before.wr && levels.data === before.data && levels.rd === before.rd) {
      return;
    }
    for (const line of LINES) if (levels[line] !== before[line]) this.diagnosis.edges[line]++;
    if (!before.cs && micros > this.lastEdge && this.held?.length !== 1) {
      this.resolution.noteGap(micros - this.lastEdge);
    }
    this.lastEdge = micros;
    const isClock = levels.wr !== before.wr;
    if (isClock && levels.wr && !levels.cs && levels.data !== before.data) this.diagnosis.lateBits++;
    Object.assign(before, levels);
    if (this.held && levels.cs) this.settleHeld();
    if (!this.held) this.play(micros, levels, isClock);
    else if (this.held.length < MOST_HELD) this.held.push({ micros, levels: { ...levels } });
  }

  /** Also for the end of the capture. A frame that is still open counts if its bits are whole. */
  gap(): void {
    if (!this.before) return;
    if (this.held) this.settleHeld();
    this.isCutOff = true;
    this.chip.advance((this.chipTime += LEEWAY));
    this.chip.input("cs", true);
    this.isCutOff = false;
    this.before = undefined;
  }

  private begin(micros: number, levels: Levels): void {
    if (this.hasHadData) this.story.note("The capture has a gap, and what was sent in it is missing.");
    this.hasHadData = true;
    this.before = { ...levels };
    this.lastEdge = micros;
    // The lines take their first levels well before, so that those are no edges.
    this.shift = this.chipTime + 3 * LEEWAY - micros;
    this.play(micros - 2 * LEEWAY, { ...levels, cs: true }, false);
    if (!levels.cs) this.held = [{ micros: micros - LEEWAY, levels: { ...levels } }];
  }

  private settleHeld(): void {
    const held = this.held ?? [];
    const isClock = (index: number) => index > 0 && held[index].levels.wr !== held[index - 1].levels.wr;
    const bits = held.filter(({ levels }, index) => isClock(index) && levels.wr)
      .map(({ levels }) => Number(levels.data))
      .join("");
    this.held = undefined;
    if (!isWhole(bits) && !isPadded(bits)) return this.story.leaveOut({ bits }, "starts");
    this.story.note("The capture starts with CS low. The first frame's bits are whole, so it is taken to start there.");
    held.forEach(({ micros, levels }, index) => this.play(micros, levels, isClock(index)));
  }

  private play(micros: number, levels: Levels, isClock: boolean): void {
    const { chip } = this;
    if (!chip.selected) this.clockedAt = undefined;
    if (isClock && !levels.cs) this.clockedAt ??= micros;
    chip.timing.resolution = this.resolution.micros;
    chip.advance((this.chipTime = micros + this.shift));
    // Edges within one sample are taken in the order that a driver makes them.
    if (!levels.cs) chip.input("cs", false);
    if (!levels.wr) chip.input("wr", false);
    chip.input("data", levels.data);
    chip.input("wr", levels.wr);
    chip.input("rd", levels.rd);
    chip.input("cs", levels.cs);
  }
}
