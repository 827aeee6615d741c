import { buildApp, buildModules, firmwareOf } from "./payload/firmware";
import type { Files } from "./espruino/names";
import { explainTrace, type SourceMaps } from "./program/places";
import { loadProfile, type Profile } from "./config/profile";
import { litIcons, readRows } from "./draw/read";
import { SimulatedChip } from "./sim/chip";
import { Inputs } from "./sim/inputs";
import { traceToVcd } from "./sim/vcd";
import { Wires } from "./sim/wires";

export interface BoardOptions {
  /** The name of a shipped profile, the path of one, or a loaded one. */
  profile?: string | Profile;
  /** The path of a program to boot, or true for the timer app. Without one, only the modules are stored. */
  app?: string | true;
  /** Gives `app` a small build, with only what it can reach. */
  small?: boolean;
}

export async function filesFor(profile: Profile, options: BoardOptions): Promise<{ files: Files; maps: SourceMaps }> {
  const { app, small = false } = options;
  if (app === undefined) return { files: buildModules(profile), maps: {} };
  const program = await buildApp(app === true ? undefined : app);
  return { files: (await firmwareOf(profile, program, { small })).files, maps: program.maps };
}

export function profileFor(options: BoardOptions, fallback: string): Profile {
  return typeof options.profile === "object" ? options.profile : loadProfile(options.profile ?? fallback);
}

/** A microcontroller with a simulated chip on its pins. Time passes only when it is asked to. */
export abstract class Board {
  readonly wires = new Wires(() => this.micros);
  readonly inputs = new Inputs(this.wires, pin => this.wireOf(pin));
  readonly chip: SimulatedChip;
  /** Gets whatever the board sends to its console. */
  onOutput?: (text: string) => void;
  /** Those of the program that the board was started with. */
  protected maps: SourceMaps = {};
  private unread = "";

  protected constructor(readonly profile: Profile) {
    this.chip = this.wires.attach(new SimulatedChip(profile.options.model, profile.options.vdd), profile.pins);
  }

  /** The board's time. It runs on through resets. */
  abstract get micros(): number;

  /** The pitch that is sounding, or 0. */
  get toneHz(): number {
    return this.chip.toneHz;
  }

  /** Puts files into Storage. */
  abstract store(files: Files): void;

  /** Runs code at the top level and returns its value by way of JSON. Throws what the code throws. */
  abstract run<T = unknown>(code: string): T;

  /** Lets time pass, running timers and watches. */
  abstract advance(ms: number): void;

  /** Types at the console. */
  abstract type(text: string): void;

  /** Ctrl-C. */
  interrupt(): void {
    this.type("\x03");
  }

  /** Resets the microcontroller. The chip keeps its state, as a real one does. */
  abstract resetMcu(): void;

  /** Takes the power from both, and gives it back. Storage survives. */
  powerCycle(): void {
    const { length } = this.chip.violations;
    this.wires.release();
    // A frame that the loss of power cuts short breaks no rule.
    this.chip.violations.splice(length);
    this.chip.brownOut();
    this.resetMcu();
  }

  /** What a row of the glass reads as, with a space for each blank digit. */
  text(row = 0): string {
    return readRows(this.profile.panel, this.visibleRam())[row];
  }

  /** The names of the lit icons. */
  icons(): string[] {
    return litIcons(this.profile.panel, this.visibleRam());
  }

  visibleRam(): Uint8Array {
    const { ram, lit, settings } = this.chip;
    return ram.map(nibble => (lit ? nibble & ((1 << settings.commons) - 1) : 0));
  }

  /** The console's output since the last call, uncaught errors included, each with its file and line. */
  takeOutput(): string {
    const text = this.explained();
    this.unread = "";
    return text;
  }

  /** Records the bus into a VCD file, until the returned function is called. */
  trace(file: string): () => void {
    return traceToVcd(this.wires, this.profile.pins, file);
  }

  protected wireOf(pin: string): string {
    return pin === "BTN" ? "BTN1" : pin;
  }

  /** A test would otherwise fail later on a blank glass, with no word of why. */
  protected reportBootError(): void {
    const error = /Uncaught [^]*/.exec(this.explained());
    if (error) console.error(`The program threw at boot: ${error[0].replace(/[\s>]+$/, "")}`);
  }

  private explained(): string {
    return explainTrace(this.unread.split("\r\n"), this.maps).join("\r\n");
  }

  protected emit(text: string): void {
    this.unread = (this.unread + text).slice(-65536);
    this.onOutput?.(text);
  }
}
