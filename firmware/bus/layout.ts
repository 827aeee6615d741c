// What routine.s and thumb.ts agree on. The assembler reads both enums by name.

/** The routine's first argument. */
export const enum Op {
  /** (turns): runs the delay loop. */
  Spin,
  /** (address): checks `At.Values`, sends them, and empties them. Returns 0 if it refuses. */
  Write,
  /** (count): sends the bytes at `At.Scratch` as commands. */
  Command,
  /** (id, address) */
  Begin,
  /** (count): reads nibbles into `At.Scratch`. */
  Receive,
  Flush,
  /** (hold, only): as `Bus.paint`, with the cells at `At.Scratch`. */
  Paint,
}

/** Byte offsets in the data that follows the code. A level is two words: a register, and what to store there. */
export const enum At {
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
  Sent = 84,
  Wanted = 116,
  Scratch = 148,
  /**
   * 33 doubles, so that the routine sees 1.5, -1 and 256 for what they are. An empty one has a high
   * word of all ones, so the routine can count them too, which is quicker than asking an array its length.
   */
  Values = 184,
  Wiring = 448,
  End = 712,
}
