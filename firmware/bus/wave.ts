/** A waveform is one byte for each half-period: bit 0 is WR, bit 1 is DATA, and all the rest are CS. */
export const enum Wave {
  WrHigh = 1,
  DataHigh = 2,
  BothHigh = 3,
  Idle = 255,
}
