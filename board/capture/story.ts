// Says what each frame of a capture does.
import type { Model, Panel } from "HT1621";
import { printable } from "../host/errors";
import type { SimulatedChip } from "../sim/chip";
import type { Frame } from "../sim/frame";
import { is1622 } from "../sim/limits";
import type { Violation } from "../sim/timing";
import { describeFrame, describeRam, writtenBy } from "./describe";
import { isPadded } from "./framing";
import { describeGlass, UNKNOWN } from "./glass";

export interface Telling {
  panel?: Panel;
  model?: Model;
  print(line: string): void;
}

/** How many of each kind of violation are printed. The rest are counted. */
const SHOWN = 3;

export class Story {
  frames = 0;
  /** How many of each kind there were, such as "WR low". */
  readonly violations = new Map<string, number>();
  /** What is said once, at the end. */
  readonly notes = new Set<string>();
  private readonly known: boolean[];
  private shown = "";

  constructor(private readonly chip: SimulatedChip, private readonly options: Telling) {
    this.known = Array.from(chip.ram, () => false);
  }

  note(text: string): void {
    this.notes.add(text);
  }

  leaveOut({ bits }: Pick<Frame, "bits">, end: "starts" | "ends"): void {
    this.chip.violations.splice(0);
    if (bits) this.note(`The capture ${end} in the middle of a frame, which is left out.`);
  }

  tell(frame: Frame, micros: number): void {
    const say = (text: string) => this.options.print(`${(micros / 1000).toFixed(3).padStart(12)} ms  ${text}`);
    if (frame.bits) {
      this.frames++;
      say(describeFrame(frame, this.options.model));
    }
    for (const { kind, message, rule } of this.chip.violations.splice(0)) {
      // The 1621's sheets set no longest pulse, and a clear may have come before the capture began.
      const isAllowed = (kind === "slow clock" && !is1622(this.options.model)) || rule === "clear first";
      if (isAllowed || this.isHabit(rule, frame)) continue;
      const name = message.replace(/ for .*| 0x.*/, "");
      const count = (this.violations.get(name) ?? 0) + 1;
      this.violations.set(name, count);
      if (count <= SHOWN) say(`violation: ${message}`);
    }
    const written = writtenBy(frame);
    if (written) this.known.fill(true, written.address, written.address + written.nibbles.length);
    if (!this.known.includes(true)) return;
    const state = this.state();
    if (state !== this.shown) say((this.shown = state));
  }

  /** True for what working devices do, which is noted and not counted. */
  private isHabit(rule: Violation["rule"], frame: Frame): boolean {
    if (rule === "end of RAM") {
      const { address = 0, nibbles = [] } = writtenBy(frame) ?? {};
      const { model } = this.options;
      const end = this.chip.ram.length;
      const meaning = model ? `, which the ${model} lacks` : ". That means a larger chip, so try --model HT1622";
      this.note(nibbles.slice(Math.max(end - address, 0)).some(Boolean)
        ? `The device writes data past address ${end - 1}${meaning}. Those nibbles are left out.`
        : `The device writes zeros past address ${end - 1}, as many do when they clear RAM. Those nibbles are left out.`);
    } else if (rule === "whole fields" && isPadded(frame.bits)) {
      this.note(
        "Frames end in padding bits, as SPI hardware sends them. The chip drops those that make no whole field.",
      );
    } else {
      return false;
    }
    return true;
  }

  private state(): string {
    const { panel } = this.options;
    const { ram, lit, settings } = this.chip;
    if (!panel) return `RAM ${describeRam(ram, this.known)}`;
    if (!lit) return "glass off";
    const { text, hasUnknown } = describeGlass(
      panel, ram.map(nibble => nibble & ((1 << settings.commons) - 1)), this.known,
    );
    if (hasUnknown) this.note(`A ${UNKNOWN} on the glass is an unknown digit, which the capture had not set by then.`);
    return printable(text);
  }
}
