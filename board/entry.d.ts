// The package's types for Node. They stand apart from the source, so that a user's compiler options need not suit it.
/// <reference path="../firmware/types/HT1621.d.ts" />
import type * as HT1621 from "HT1621";

export type { HT1621 };

/** Pin names, such as "B10", by line. */
export interface Wiring {
  cs: string;
  wr: string;
  data: string;
  rd?: string;
  irq?: string;
}

export interface Profile {
  board: "pico" | "wifi" | "mdbt42q" | "pixljs" | "esp32" | "esp8266" | "rp2040";
  pins: Wiring;
  /** The pin of a piezo that stands in for BZ. */
  piezo?: string;
  options: HT1621.ChipOptions;
  panel: HT1621.Panel;
  baud: number;
  /** What is doubtful, but no reason to refuse. */
  warnings: string[];
}

/** One CS-low period. */
export interface Frame {
  /** DATA at each rising edge of WR. */
  bits: string;
  /** How many times RD fell. */
  reads: number;
  commands: number[];
  /** In microseconds. */
  start: number;
  end: number;
}

export interface Violation {
  kind: "timing" | "slow clock" | "contention" | "undefined";
  message: string;
  /** In microseconds. */
  time: number;
}

export interface SimulatedChip {
  readonly ram: Uint8Array;
  readonly settings: Record<"system" | "lcd" | "timer" | "watchdog" | "tone" | "irq", boolean> & { bias: HT1621.Bias; commons: number };
  readonly counter: { oscillatorKhz: number; bites: number };
  readonly frames: Frame[];
  readonly violations: Violation[];
  readonly lit: boolean;
  readonly toneHz: number;
  readonly irqLow: boolean;
  readonly tonesBegun: number;
  takeFrames(): Frame[];
  brownOut(random?: () => number): void;
  scramble(random?: () => number): void;
}

export interface Board {
  readonly profile: Profile;
  readonly chip: SimulatedChip;
  readonly wires: {
    attach(chip: SimulatedChip, wiring: Wiring): SimulatedChip;
    detach(chip: SimulatedChip): void;
    drive(pin: string, drive: "low" | "high" | "float"): void;
    isHigh(pin: string): boolean;
  };
  readonly micros: number;
  readonly toneHz: number;
  run<T = unknown>(code: string): T;
  advance(ms: number): void;
  type(text: string): void;
  store(files: Record<string, string>): void;
  text(row?: number): string;
  icons(): string[];
  visibleRam(): Uint8Array;
  takeOutput(): string;
  resetMcu(): void;
  powerCycle(): void;
  trace(file: string): () => void;
}

export interface BoardOptions {
  /** The name of a shipped profile, the path of one, or a loaded one. */
  profile?: string | Profile;
  /** The path of a program to boot, or true for the timer app. Without one, only the modules are stored. */
  app?: string | true;
}

export interface ClockOptions {
  /** The CPU's speed. By default, that of the profile's board. */
  mhz?: number;
  /** How often getTime() ticks. By default 32,768 Hz on nRF52, else 1 MHz. */
  getTimeHz?: number;
  /** Steals the CPU for `micros` out of every `every` microseconds, while code runs. */
  interrupts?: { every: number; micros: number };
}

export interface PinOptions {
  /** Pins behind an inverter, which Espruino makes up for and a register does not. */
  negatedPins?: string[];
  /** Pins on a port expander, which no register reaches. */
  virtualPins?: string[];
}

export interface VirtualOptions extends BoardOptions, ClockOptions, PinOptions {
  /** Built-ins that this build of Espruino lacks, such as "E.nativeCall". */
  without?: string[];
  /** Globals to add or replace, such as a stub of a sensor. A name such as "E.getTemperature" replaces a member. */
  globals?: Record<string, unknown>;
}

export interface ImagePaths {
  /** An Espruino RP2040 image, as .uf2 or .bin. By default, $ESPRUINO_IMAGE. */
  image?: string;
  /** The RP2040's boot ROM, as a binary. By default, $RP2040_BOOTROM. */
  bootrom?: string;
}

export type VirtualBoard = Board;
export type EmulatedBoard = Board;

export const VirtualBoard: { start(options?: VirtualOptions): Promise<Board>; blank(options?: VirtualOptions): Board };
export const EmulatedBoard: { start(options?: BoardOptions & ImagePaths): Promise<Board>; blank(options?: BoardOptions & ImagePaths): Board };
export const SimulatedChip: new (model?: HT1621.Model, vdd?: number) => SimulatedChip;
export function loadProfile(nameOrPath: string, panel?: string): Profile;
export function loadPanel(nameOrPath: string): HT1621.Panel;
export function buildDriver(): Promise<string>;
export function buildFirmware(profile: Profile, app?: string): Promise<Record<string, string>>;
export function drawGlass(panel: HT1621.Panel, ram: ArrayLike<number>): string[];
export function drawSvg(panel: HT1621.Panel, ram: ArrayLike<number>): string;
