// @part awkward
import type { DrawListener } from "HT1621";
import { fail } from "../fail";
import type { Bytes } from "../natives";

/** The shortest half-periods of WR and of RD that the chip allows, in microseconds. */
export type Timing = [write: number, read: number];

/** The three bits that start a frame. Read-modify-write shares the ID of write. */
export const enum FrameId {
  Command = 4,
  Write = 5,
  Read = 6,
}

export const enum Sizes {
  /** Nibbles of display RAM. */
  Ram = 32,
  Positions = 128,
  Digits = 24,
  /** A cell holds the segments of one digit or of one minus sign. Cell 0 stands for none. */
  Cells = 49,
}

/**
 * For each position of the glass, the bit that lights it: 16 x cell + bit, or 0 for none.
 * RAM goes in groups of four addresses, which the portable path handles as one word.
 */
export type Wiring = Int16Array;

/** Where a position stands in a wiring. @inline */
export function wiringIndex(seg: number, com: number): number {
  return 16 * (seg >> 2) + 4 * com + (seg & 3);
}

/** Some neighbouring cells of one panel. */
export interface Patch {
  /** An object, since Espruino compares typed arrays by their contents, slowly. */
  owner: { wiring: Wiring };
  first: number;
  span: number;
  /** The portable path notes here which bits of RAM they reach. */
  reach?: Reach;
}

/** Words of RAM, from group `low` up to group `high`. */
export interface Reach {
  words: Int32Array;
  low: number;
  high: number;
}

/** Frames on the wire. Only `write` checks its arguments: it is the chip's own method. */
export interface Bus {
  /** What the chip was last sent. */
  sent: Bytes;
  /** What it is to hold after the next flush. */
  wanted: Bytes;
  /** What `paint` reads. */
  cells: Int16Array;
  /** How many batches are open. */
  hold: number;
  listener: DrawListener | undefined;
  write(address: number, nibbles: readonly number[] | Bytes): void;
  /** Sends what differs. It bridges gaps of up to two nibbles, since a new frame costs nine clocks. */
  flush(): void;
  /** Copies cells into `wanted`, but for the bits in `except`. Then it flushes, unless a batch is open. */
  paint(patch: Patch, except?: number): void;
  /** The rest of the bus. It is made at each call, so that it takes no RAM in between. */
  extras(): BusExtras;
}

export interface BusExtras {
  /** Bits that a flush leaves dark, for a blinking field. */
  hidden: Bytes;
  /** Measures the CPU and sets the pace. CS must be high. */
  pace(): void;
  commandFrame(codes: readonly number[]): void;
  /** Lowers CS and sends an ID and an address. The caller ends the frame. */
  begin(id: FrameId, address: number): void;
  /** Clocks nibbles in with RD. DATA must be an input. */
  receive(count: number): Bytes;
}

/** True while a frame is left open for a callback. Chips may share WR and DATA, so it bars them all. */
export let busy = false;

/** @inline */
export function setBusy(isBusy: boolean): void {
  busy = isBusy;
}

/** @inline */
export function checkBusFree(): void {
  if (busy) refuseBusy();
}

function refuseBusy(): never {
  fail("no chip may be used inside modify()");
}
