import { buildApp, buildModules, firmwareOf, flashedModules, pagesModule } from "./payload/firmware";
import { pinNames } from "./espruino/boards";
import type { Files } from "./espruino/names";
import { explainTrace, type SourceMaps } from "./program/places";
import { simulatedModel } from "./families";
import { loadProfile, type DisplayProfile, type Profile } from "./config/profile";
import { SimulatedChip } from "./sim/chip";
import { SimulatedDisplay } from "./sim/display";
import { Inputs } from "./sim/inputs";
import { Outputs } from "./sim/outputs";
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

/** With `tokenised`, the driver is as `flash` stores it. */
export async function filesFor(profile: Profile, options: BoardOptions, tokenised = false) {
  const { app, small = false } = options;
  if (app === undefined) {
    return { files: { ...(tokenised ? await flashedModules(profile) : buildModules(profile)), ...pagesModule() }, maps: {} };
  }
  const program = await buildApp(app === true ? undefined : app);
  return { files: (await firmwareOf(profile, program, { small, tokenised })).files, maps: program.maps };
}

export function profileFor(options: BoardOptions, fallback: string): Profile {
  return typeof options.profile === "object" ? options.profile : loadProfile(options.profile ?? fallback);
}

/** A microcontroller with a simulated chip on its pins. Time passes only when it is asked to. */
export abstract class Board {
  readonly wires = new Wires(() => this.micros);
  readonly inputs = new Inputs(this.wires, pin => this.wireOf(pin), (port, text) => this.receive(port, text));
  readonly outputs: Outputs;
  readonly chip: SimulatedChip;
  /** Gets whatever the board sends to its console. */
  onOutput?: (text: string) => void;
  /** Those of the program that the board was started with. */
  protected maps: SourceMaps = {};
  protected unread = "";
  private readonly furtherChips = new Map<string, SimulatedChip>();

  protected constructor(readonly profile: Profile) {
    const attach = (display: DisplayProfile) =>
      this.wires.attach(new SimulatedChip(simulatedModel(display), display.options.vdd), display.pins);
    this.chip = attach(profile);
    for (const [name, display] of Object.entries(profile.displays ?? {})) this.furtherChips.set(name, attach(display));
    this.outputs = new Outputs(this.wires, {
      names: pinNames(profile.board), wireOf: pin => this.wireOf(pin), dutyOf: wire => this.dutyOf(wire),
    });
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
    const chips = this.displays.map(({ chip }) => ({ chip, count: chip.violations.length }));
    this.wires.release();
    for (const { chip, count } of chips) {
      // A frame that the loss of power cuts short breaks no rule.
      chip.violations.splice(count);
      chip.brownOut();
    }
    this.resetMcu();
  }

  /** One of the profile's further displays, or with no name its first. */
  display(name?: string): SimulatedDisplay {
    const { panel, displays = {} } = this.profile;
    if (name === undefined) return new SimulatedDisplay(this.chip, panel);
    const chip = this.furtherChips.get(name);
    if (chip) return new SimulatedDisplay(chip, displays[name].panel);
    throw new Error(`The profile has no display "${name}". It has: ${Object.keys(displays).join(", ") || "only its first"}`);
  }

  /** The first, and then the further ones. */
  get displays(): SimulatedDisplay[] {
    return [undefined, ...this.furtherChips.keys()].map(name => this.display(name));
  }

  /** What a row of the glass reads as, with a space for each blank digit. */
  text(row = 0): string {
    return this.display().text(row);
  }

  /** The names of the lit icons. */
  icons(): string[] {
    return this.display().icons();
  }

  visibleRam(): Uint8Array {
    return this.display().visibleRam();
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

  /** Takes out of the console's output what no program has printed. */
  protected tidy(output: string): string {
    return output;
  }

  protected wireOf(pin: string): string {
    return pin.replace(/^(BTN|LED)$/, "$&1");
  }

  protected abstract dutyOf(wire: string): number | undefined;

  protected abstract receive(port: string, text: string): void;

  /** A test would otherwise fail later on a blank glass, with no word of why. */
  protected reportBootError(): void {
    const error = /Uncaught [^]*/.exec(this.explained());
    if (error) console.error(`The program threw at boot: ${error[0].replace(/[\s>]+$/, "")}`);
  }

  private explained(): string {
    return explainTrace(this.tidy(this.unread).split("\r\n"), this.maps).join("\r\n");
  }

  protected emit(text: string): void {
    this.unread = (this.unread + text).slice(-65536);
    this.onOutput?.(text);
  }
}
