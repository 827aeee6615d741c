import { check, checkRange } from "../check";
import type { Bytes, Words } from "../natives";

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
  /** 128 positions hold 18 digits of 7 segments. */
  Cells = 18,
  /** In a wiring, a RAM bit to leave alone: the first bit past the last cell. */
  Unwired = 288,
  WiringHeader = 4,
}

/**
 * Ties some of the RAM's bits each to one bit of a cell. RAM goes in groups of four addresses, which
 * the portable path handles as one word. The header holds the first group and the number of groups.
 * After it, entry 16 x group + 4 x COM + address within the group holds 16 x cell + bit, or `Sizes.Unwired`.
 */
export interface Wired {
  wiring: Words;
  /** As many of the bus's cells as the wiring uses. */
  cells: Words;
}

/** Frames on the wire. Only `write` checks its arguments: it must be too fast for a second layer of calls. */
export interface Bus {
  kind: "thumb" | "portable";
  /** What the chip was last sent. */
  sent: Bytes;
  /** What it is to hold after the next flush. */
  wanted: Bytes;
  /** What `paint` reads. Any other call may overwrite it. */
  cells: Words;
  /** Measures the CPU and sets the pace. CS must be high. */
  pace(): void;
  write(address: number, nibbles: readonly number[] | Bytes): void;
  commandFrame(codes: readonly number[]): void;
  /** Sends what differs. It bridges gaps of up to two nibbles, since a new frame costs nine clocks. */
  flush(): void;
  /** Copies the cells, or only cell number `only` counted from 1, into `wanted`; then flushes unless `hold`. */
  paint(row: Wired, hold: number, only?: number): void;
  /** Lowers CS and sends an ID and an address. The caller ends the frame. */
  begin(id: FrameId, address: number): void;
  /** Clocks nibbles in with RD. DATA must be an input. */
  receive(count: number): Bytes;
}

/** True while a frame is left open for a callback. Chips may share WR and DATA, so it bars them all. */
export let busy: boolean | undefined;

/** Throws while the bus is busy. With true it then makes it so; with false it only frees it. */
export function useBus(keep?: boolean): void {
  if (busy && keep !== false) check(false, "the chip", "left alone inside modify()");
  busy = keep;
}

/** Finds out why a write was refused, which a good one has no time for. */
export function refuseWrite(address: number): void {
  useBus();
  check(false, "nibbles", `an array of 1 to ${Sizes.Ram - checkRange(address, "address", 0, 31)} whole numbers from 0 to 15`);
}

/** What the board says of a pin that can be driven at register level: not negated, not virtual. */
export function plainPin(pin: Pin): PinInfo | false | undefined {
  const info = pin.getInfo && pin.getInfo();
  return info && !info.negated && info.port != "V" && info;
}
