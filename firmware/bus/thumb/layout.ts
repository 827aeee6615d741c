// What routine.s and thumb.ts agree on. The assembler reads the enums by name.
//
// One flat string holds the buffers, then three to six zeros, then the code and its table.
import { Sizes } from "../bus";

export const enum Size {
  Ram = Sizes.Ram,
  LastAddress = Sizes.LastAddress,
  Positions = Sizes.Positions,
}

/** The routine's first argument. */
export const enum Op {
  /** (0, turns): runs the delay loop. */
  Spin,
  /** (address, count): checks `At.Values`, and sends them. Returns 0 if it refuses. */
  Write,
  /** (count): sends the bytes at `At.Scratch` as commands. */
  Command,
  /** (id, address) */
  Begin,
  /** (count): reads nibbles into `At.Scratch`. */
  Receive,
  /** Sends what differs. It bridges gaps of up to two nibbles, since a new frame costs nine clocks. */
  Flush,
  /** The same, with `At.Scratch` in the place of `At.Wanted`. */
  FlushScratch,
  /** (first, count): as `Bus.applyPatch`, with the patch's words at `At.Scratch`. */
  Apply,
  ApplyAndFlush,
  ResendAll,
}

/**
 * The buffers, as offsets from the start of the string.
 * They may lie at any address, so the routine takes them a byte at a time.
 */
export const enum At {
  Sent = 0,
  Wanted = Size.Ram,
  /** The words of a patch, or bytes. */
  Scratch = 2 * Size.Ram,
  SegmentMap = 4 * Size.Ram,
  /** A float for each nibble, so that the routine sees 1.5, -1 and 256 for what they are. */
  Values = 12 * Size.Ram,
  End = 16 * Size.Ram,
}

/** The table of words that follows the code. A level is two words: a register, and what to store there. */
export const enum Table {
  WriteTurns = 0,
  ReadTurns = 4,
  GapTurns = 8,
  CsLow = 12,
  CsHigh = 20,
  WrLow = 28,
  WrHigh = 36,
  DataLow = 44,
  DataHigh = 52,
  RdLow = 60,
  RdHigh = 68,
  /** DATA's input register, and its mask. */
  Input = 76,
  /** The table's own offset in the string, by which the routine finds the buffers. */
  Offset = 84,
  End = 88,
}
