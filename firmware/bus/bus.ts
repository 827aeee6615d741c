import type { Pins } from "HT1621";

/** The shortest half-periods that the chip allows, in microseconds. */
export interface Timing {
  writeHalf: number;
  readHalf: number;
}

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
  /** In `Layer.wiring`, a RAM bit that the layer leaves alone: the first bit past the last cell. */
  Unwired = 288,
}

/**
 * Some of the RAM's bits, each wired to one bit of a 16-bit cell.
 * RAM goes in groups of four addresses, which the portable path handles as one word.
 */
export interface Layer {
  cells: Uint16Array;
  /** At 16 x group + 4 x COM + address within the group: 16 x cell + bit, or `Sizes.Unwired`. */
  wiring: Uint16Array;
  firstGroup: number;
  groups: number;
}

/** Frames on the wire. Callers pass addresses, counts and codes that they have checked. */
export interface Bus {
  /** What the chip was last sent. */
  sent: Uint8Array;
  /** What it is to hold after the next flush. */
  wanted: Uint8Array;
  /** Measures the CPU and sets the pace. CS must be high. */
  pace(): void;
  /** One write frame. False, with no pin moved, unless the nibbles are 0 to 15 and fit in RAM. */
  writeFrame(address: number, nibbles: ArrayLike<number>): boolean | number;
  commandFrame(codes: ArrayLike<number>): void;
  /** Sends what differs. It bridges gaps of up to two nibbles, since a new frame costs nine clocks. */
  flush(): void;
  /** Copies a layer's cells into `wanted`, and flushes unless `hold` is above 0. */
  paint(layer: Layer, hold: number): void;
  /** Lowers CS and sends an ID and an address. The caller ends the frame. */
  begin(id: FrameId, address: number): void;
  /** Clocks nibbles in with RD. DATA must be an input. */
  receive(count: number): Uint8Array;
}

/** What the board says of a pin that can be driven at register level: not negated, not virtual. */
export function plainPin(pin: Pin): PinInfo | false | undefined {
  const info = pin.getInfo && pin.getInfo();
  return info && !info.negated && info.port != "V" && info;
}

/** Makes the lines outputs at their idle level. CS goes first, which ends any half-sent frame. */
export function idle(pins: Pins): void {
  for (const pin of [pins.cs, pins.wr, pins.rd, pins.data]) {
    if (pin === undefined) continue;
    // The level is set before the mode, so that the pin does not dip.
    digitalWrite(pin, 1);
    pinMode(pin, "output");
  }
}
