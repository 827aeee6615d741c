// What routine.s and thumb.ts agree on. The assembler reads both enums by name.

/** The routine's first argument. */
export const enum Op {
  /** (turns): runs the delay loop. */
  Spin,
  /** (address, count): checks `At.Values` and sends them. Returns 0 if it refuses. */
  Write,
  /** (count): sends the codes at `At.Bytes`. */
  Command,
  /** (id, address) */
  Begin,
  /** (count): reads nibbles into `At.Bytes`. */
  Receive,
  Flush,
  /** (first group, groups) */
  Paint,
  PaintAndFlush,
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
  Cells = 148,
  /** 32 doubles, so that the routine sees 1.5, -1 and 256 for what they are. */
  Values = 184,
  // eslint-disable-next-line @typescript-eslint/no-duplicate-enum-values -- one scratch area, seen as bytes
  Bytes = 184,
  Wiring = 440,
  End = 696,
}
