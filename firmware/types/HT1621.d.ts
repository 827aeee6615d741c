/** A pin of the microcontroller, such as `D5` or `B10`. */
interface Pin {
  read(): boolean;
}

/** The driver. A wrong call throws an Error that names the argument, before any pin moves. */
declare module "HT1621" {
  export type Model =
    | "HT1621" | "HT1621B" | "HT1621D" | "CS1621" | "CMS1621"
    | "TM1621" | "TM1621B" | "TM1621C" | "TM1621D" | "ET1621" | "VK1621"
    | "HT1622" | "TM1622";
  /** An HT1622 has "1/4", and no other. */
  export type Bias = "1/2" | "1/3" | "1/4";

  export interface Pins {
    cs: Pin;
    wr: Pin;
    data: Pin;
    rd?: Pin;
    irq?: Pin;
  }

  export interface ChipOptions {
    /** Without one, the timing is safe for every model. */
    model?: Model;
    /** The chip's supply in volts; 3.3 by default. */
    vdd?: number;
    clock?: "rc" | "crystal" | "external";
    bus?: "auto" | "portable";
    /** Send RAM and settings again every so many ms, to recover from a brown-out. Off by default. */
    refresh?: number;
  }

  /** Told what is about to change. A raw write counts as "digits". */
  export type DrawListener = (what: "digits" | "icons") => void;

  export interface Chip {
    readonly busKind: "thumb" | "portable";
    /** How many refreshes found wrong RAM. Stays 0 without `rd`. */
    readonly repairs: number;
    /** Sends values of 0 to 15 to successive addresses, in one frame. */
    write(address: number, nibbles: readonly number[] | Uint8Array): void;
    /** Reads from the chip. Needs `rd`. */
    read(address: number, count: number): Uint8Array;
    /** One read-modify-write frame. Needs `rd`; `fn` may not use any chip. */
    modify(address: number, count: number, fn: (nibble: number, address: number) => number): void;
    /** Sends up to 32 codes of `CMD` in one frame. */
    command(codeOrCodes: number | readonly number[] | Uint8Array): void;
    configure(drive: { bias?: Bias; commons?: number }): void;
    /** 2000, 4000, or 0 for off. */
    tone(hz: number): void;
    sleep(): void;
    wake(): void;
    /** Measures the CPU again and sends the whole remembered state. */
    init(): void;
    /** True if a chip answers and its RAM is what the driver believes. Needs `rd`. */
    verify(): boolean;
    /** Calls `listener` before each accepted call that changes the glass. With none, stops doing so. */
    onDraw(listener?: DrawListener): void;
    /** Stops every timer and watch that uses this chip. */
    close(): void;
  }

  /** Leaves the chip running, blank and silent, whatever state it was in. */
  export function connect(pins: Pins, options?: ChipOptions): Chip;

  /**
   * `BIAS` is 1/2 bias with 2 commons: add 1 for 1/3 bias, and 4 for each further common.
   * An HT1622 lacks `BIAS`, `TONE_ON` and `XTAL_32K`, and also calls its two clocks `RC_32K` and `EXT_32K`.
   */
  export const CMD: Readonly<Record<
    | "SYS_DIS" | "SYS_EN" | "LCD_OFF" | "LCD_ON" | "TIMER_DIS" | "WDT_DIS" | "TIMER_EN" | "WDT_EN"
    | "TONE_OFF" | "TONE_ON" | "CLR_TIMER" | "CLR_WDT" | "XTAL_32K" | "RC_256K" | "EXT_256K" | "BIAS"
    | "TONE_4K" | "TONE_2K" | "IRQ_DIS" | "IRQ_EN"
    | "F1" | "F2" | "F4" | "F8" | "F16" | "F32" | "F64" | "F128" | "TEST" | "NORMAL",
    number
  > & { RC_32K?: number; EXT_32K?: number }>;

  /** `[SEG, COM]`. */
  export type Position = readonly number[];

  export type Segment =
    | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "g1" | "g2" | "h" | "i" | "j" | "k" | "l" | "m" | "dp"
    | "a1" | "a2" | "d1" | "d2";

  /** It may lack segments, and its segments may share a position. Only a row's first digit may have a `minus`. */
  export type Digit = { [segment in Segment]?: Position } & { colon?: readonly Position[]; minus?: Position };

  export interface Panel {
    bias: Bias;
    commons: number;
    /** From left to right. */
    digits: readonly Digit[];
    icons?: Record<string, Position>;
    /** Lists of digit indices; one row of all digits by default. */
    rows?: readonly (readonly number[])[];
    name?: string;
    notes?: string;
    sources?: readonly string[];
  }

  /** A measured value, which may be missing. No value of it makes a call throw. */
  export type Reading = number | null | undefined;

  export interface PrintOptions {
    decimals?: number;
    row?: number;
    align?: "left" | "right";
    /** Pads a number with leading zeros. */
    zeros?: boolean;
    /** Text for the last digits, such as "V". The value fits itself to the rest. */
    unit?: string;
  }

  export interface TimeOptions {
    row?: number;
    /** False leaves the separators dark. The digits stay put. */
    colon?: boolean;
    /** Gives the first part a leading zero. */
    zeros?: boolean;
  }

  /** The digits of a row from left to right, and those of them that have a point or a colon. */
  export interface Row {
    digits: number[];
    points: number[];
    colons: number[];
  }

  /** Some neighbouring digits of one row. Its calls touch only those. */
  export interface Field {
    print(value: Reading | string, decimalsOrOptions?: number | PrintOptions): boolean;
    time(parts: readonly Reading[], options?: TimeOptions): boolean;
    clear(): void;
    /** Turns the field off and on, `ms` each; 0 ends it. It keeps taking prints, and shows a new value at once. */
    blink(ms: number): void;
  }

  export interface ScrollOptions {
    row?: number;
    /** The ms between steps; 300 by default. */
    interval?: number;
    /** False scrolls the text off the glass once. */
    repeat?: boolean;
    /** Called when a scroll that does not repeat has run to its end. */
    done?: () => void;
  }

  export class Display {
    /** Drives a PDC-6X1 unless a panel is given. */
    constructor(chip: Chip, panel?: Panel);
    /** False if a number is shown as `Hi`, `Lo` or dashes. Throws if text cannot be shown. */
    print(value: Reading | string, decimalsOrOptions?: number | PrintOptions): boolean;
    /** Shows two or three parts, such as `[9, 5]`, rounded down. False, with dashes, if they make no time that fits. */
    time(parts: readonly Reading[], options?: TimeOptions): boolean;
    /** Lights or darkens the point after a digit, and leaves the digit alone. */
    point(digit: number, lit: boolean | 0 | 1): void;
    /** The same for a colon. Where the digit has none, its point stands in. */
    colon(digit: number, lit: boolean | 0 | 1): void;
    field(digits: readonly number[]): Field;
    rows(): Row[];
    clear(): void;
    fill(): void;
    icon(name: string, lit: boolean | 0 | 1): void;
    /** Lights the first `n` of `name1`, `name2`, ... and darkens the rest. `n` is rounded, and held in range. */
    level(name: string, n: Reading): void;
    /** Bit 0 is segment a; the point and the colon follow the last segment. */
    segments(digit: number, mask: number): void;
    /** Adds a character to this display's font, or reshapes one. */
    glyph(character: string, mask: number): void;
    /** All changes made in `fn` go out together. */
    batch(fn: () => void): void;
    /**
     * Draws `fn` on a cleared glass, as one batch. A blink or a scroll that it starts lasts until a later page does
     * not ask for it. Called inside a page, it replaces that page once that has returned.
     */
    drawPage(fn: () => unknown): void;
    scroll(text: string, options?: ScrollOptions): void;
    /** Turns the whole glass off and on, `ms` each; 0 ends it. */
    blink(ms: number): void;
    /** Flashes one icon, lit or not, in step with all else at that rate. After 0 or `stop` it is as it was last set. */
    blinkIcon(name: string, ms: number): void;
    /** Ends scrolling and blinking. */
    stop(): void;
  }

  export class Buzzer {
    /** With `pin`, a piezo on the microcontroller stands in for the chip's BZ output. */
    constructor(chip: Chip, options?: { pin?: Pin });
    beep(ms?: number, hz?: number): void;
    /** Plays `[hz, ms]` pairs; 0 Hz is a rest. `done` is not called if the tune is cut short. */
    play(notes: readonly (readonly number[])[], done?: () => void): void;
    stop(): void;
  }

  export interface WatchdogOptions {
    /** In ms, up to 4000 (the default); rounded up to a period of the chip. */
    timeout?: number;
    /** Asked four times a period. The loop kicks while it holds. */
    healthy?: () => unknown;
    /** Needs `irq`. */
    onTimeout?: () => void;
    /** Also arms and kicks the microcontroller's own watchdog. */
    mcu?: boolean;
  }

  export class Watchdog {
    constructor(chip: Chip, options?: WatchdogOptions);
    /** The period in use, in ms. */
    readonly timeout: number;
    start(): void;
    kick(): void;
    stop(): void;
  }

  export class TimeBase {
    /** Needs `irq`. */
    constructor(chip: Chip);
    /** Calls `fn` 1, 2, 4, ... or 128 times a second. */
    start(hz: number, fn: () => void): void;
    stop(): void;
  }
}

/** The board profile that a program is flashed with. */
declare module "HT1621-profile" {
  import type { ChipOptions, Panel, Pins } from "HT1621";

  export const pins: Pins;
  export const options: ChipOptions;
  /** For `new Buzzer(chip, buzzer)`. */
  export const buzzer: { pin?: Pin };
  /** Built afresh at each use, to save RAM. To change it, keep it in a variable first. */
  export const panel: Panel;
  /** The further chips that the profile names. */
  export const displays: Record<string, { pins: Pins; options: ChipOptions; panel: Panel }>;
}
