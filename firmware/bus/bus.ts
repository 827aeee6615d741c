import type { Pins } from "HT1621";
import type { Bytes } from "../natives";
import type { Family } from "./thumb/processor";

/** The shortest half-periods of WR and of RD that the chip allows, in microseconds. */
export type Timing = [write: number, read: number];

/** The three bits that start a frame. Read-modify-write shares the ID of write. */
export const enum FrameId {
  Command = 4,
  Write = 5,
  Read = 6,
}

export const enum Sizes {
  /** Nibbles of RAM. */
  Ram = 32,
  Positions = 128,
  /** RAM goes in groups of four addresses, which the portable path handles as one word. */
  Groups = 8,
}

/** For each bit of RAM, where its value comes from: 16 x the number of a word + the bit, or 0 for nowhere. */
export type Wiring = Int16Array;

/** Where a bit of RAM stands in a wiring. @inline */
export function wiringIndex(seg: number, com: number): number {
  return 16 * (seg >> 2) + 4 * com + (seg & 3);
}

/** @inline */
export function segAt(index: number): number {
  return 4 * (index >> 4) + (index & 3);
}

/** @inline */
export function comAt(index: number): number {
  return (index >> 2) & 3;
}

/** New values for some bits of RAM: those that a wiring ties to the words from number `first` on. */
export interface Patch {
  /** An object, since Espruino compares typed arrays by their contents, slowly. */
  owner: { wiring: Wiring };
  first: number;
  count: number;
  words: Uint16Array;
  /** Those bits all lie in the groups from `low` up to `high`. */
  low: number;
  high: number;
}

/** True if an entry of a wiring takes its value from the patch. @inline */
export function isWiredTo(patch: Patch, source: number): boolean {
  return source >= 16 * patch.first && source < 16 * (patch.first + patch.count);
}

/** Frames on the wire, and two copies of the chip's RAM. */
export interface Bus {
  /** What the chip was last sent. */
  sent: Bytes;
  /** What it is to hold after the next flush. */
  wanted: Bytes;
  /** Sends one frame, and notes it in both copies. False, with nothing done, unless these are nibbles that fit. */
  writeRam(address: number, nibbles: readonly number[] | Bytes): boolean | number;
  /** Puts a patch into `wanted`. */
  applyPatch(patch: Patch, thenFlush: boolean): void;
  /** Sends what differs between the two copies. */
  flush(): void;
  /** The rest of the bus. It is made at each call, so that it takes no RAM in between. */
  extras(): BusExtras;
}

export interface BusExtras {
  /** Measures the CPU and sets the pace. It comes before any frame, and CS must be high. */
  pace(): void;
  /** Sends all of `sent` again. */
  resendAll(): void;
  /**
   * Sends what differs between `ram` and `sent`, and leaves `wanted` alone. Always give 0 and `Sizes.Groups`: the range is
   * there so that the portable bus can offer its own `flush`, since a wrapper would take stack.
   */
  flushInstead(ram: Int32Array, low: number, high: number): void;
  commandFrame(codes: readonly number[]): void;
  /** Lowers CS and sends an ID and an address. The caller ends the frame. */
  begin(id: FrameId, address: number): void;
  /** Clocks nibbles in with RD. DATA must be an input. */
  receive(count: number): Bytes;
}

/** Gives a bus, unless its kind cannot run on these pins. All lines are high, and stay so. */
export type BusOpener = (pins: Pins, timing: Timing, families: Family[]) => Bus | undefined;
