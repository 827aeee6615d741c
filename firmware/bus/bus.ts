import type { Pins } from "HT1621";
import { Family } from "../family";
import type { Bytes } from "../natives";
import type { ProcessorFinder } from "./thumb/processor";

/** The shortest half-periods of WR and of RD that the chip allows, in microseconds. */
export type Timing = [write: number, read: number];

/** The three bits that start a frame. Read-modify-write shares the ID of write. */
export const enum FrameId {
  Command = 4,
  Write = 5,
  Read = 6,
}

export const enum Sizes {
  Segs = 32,
  /** Nibbles of RAM. */
  Ram = (Segs * Family.Commons) / 4,
  LastAddress = Ram - 1,
  /** Bits of RAM. `[SEG, COM]` is number Commons x SEG + COM of them. */
  Positions = 4 * Ram,
  /** RAM goes in groups of four addresses, which the portable path handles as one word. */
  Groups = Ram / 4,
}

/** For each bit of RAM, where its value comes from: 16 x the number of a word + the bit, or 0 for nowhere. */
export type SegmentMap = Int16Array;

/** Where a bit of RAM stands in a segment map. @inline */
export function mapIndex(address: number, bit: number): number {
  return 16 * (address >> 2) + 4 * bit + (address & 3);
}

/** The position, which is the number of a bit of RAM, that an index of a segment map stands for. @inline */
export function positionAt(index: number): number {
  return (index & ~15) + 4 * (index & 3) + ((index >> 2) & 3);
}

/** The same as a bit of its group's word, which has a byte for each address. @inline */
export function bitInGroup(index: number): number {
  return 8 * (index & 3) + ((index >> 2) & 3);
}

/** New values for some bits of RAM: those that a segment map ties to the words from number `first` on. */
export interface Patch {
  /** An object, since Espruino compares typed arrays by their contents, slowly. */
  owner: { segmentMap: SegmentMap };
  first: number;
  count: number;
  words: Uint16Array;
  /** Those bits all lie in the groups from `low` up to `high`. */
  low: number;
  high: number;
}

/** True if an entry of a segment map takes its value from the patch. @inline */
export function isWiredTo(patch: Patch, source: number): boolean {
  return source >= 16 * patch.first && source < 16 * (patch.first + patch.count);
}

export type Codes = readonly number[] | Bytes;

/** Frames on the wire, and two copies of the chip's RAM. */
export interface Bus {
  /** What the chip was last sent. */
  sent: Bytes;
  /** What it is to hold after the next flush. */
  wanted: Bytes;
  /** Sends one frame, and notes it in both copies. False, with nothing done, unless these are nibbles that fit. */
  writeRam(address: number, nibbles: readonly number[] | Bytes): boolean | number;
  /** Puts a patch into `wanted`, and sends what that changes unless `hold` says to wait. */
  applyPatch(patch: Patch, hold: { isHeld?: boolean }): void;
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
  commandFrame(codes: Codes): void;
  /** Lowers CS and sends an ID and an address. The caller ends the frame. */
  begin(id: FrameId, address: number): void;
  /** Clocks nibbles in with RD. DATA must be an input. */
  receive(count: number): Bytes;
}

/** Gives a bus, unless its kind cannot run on these pins. All lines are high, and stay so. */
export type BusOpener = (pins: Pins, timing: Timing, finders: ProcessorFinder[]) => Bus | undefined;
