/**
 * What the board says of a pin, unless it says that the pin is virtual or negated. Virtual pins are on
 * port J. Before 2v29 there is no `negated`, but a negated pin's port comes out as a later letter.
 */
export function plainPin(pin: Pin): PinInfo | undefined {
  const info = pin.getInfo && pin.getInfo();
  if (info && !info.negated && "ABCDEFGHI".includes(info.port)) return info;
}

/** A function for `forEach`, which puts the bits of each value on some pins, bit 0 on the last. @inline */
export function writerOf(lines: Pin[]): (value: number) => void {
  // Espruino overruns its stack if a bound built-in is called directly. As a callback it is safe.
  return (digitalWrite as PinWriter).bind(null, lines);
}

/** A waveform is one byte for each half-period: bit 0 is WR, bit 1 is DATA, and all the rest are CS. */
export const enum Wave {
  WrHigh = 1,
  DataHigh = 2,
  BothHigh = 3,
  Idle = 255,
}
