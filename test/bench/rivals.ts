// The drivers that ours is measured beside, as Espruino code.

/** A frame for each byte, and a digitalWrite for each edge, as the Arduino drivers do it. */
export const PLAIN = `
  function bits(value, count, lowFirst) {
    for (var i = 0; i < count; i++) {
      digitalWrite(D18, 0);
      digitalWrite(D19, (value >> (lowFirst ? i : count - 1 - i)) & 1);
      digitalWrite(D18, 1);
    }
  }
  function plainWrite(bytes) {
    for (var i = 0; i < bytes; i++) {
      digitalWrite(D17, 0);
      bits(0x140 | (2 * i), 9);
      bits(0x5a, 8, true);
      digitalWrite(D17, 1);
    }
  }`;

/** One frame of all 32 nibbles through shiftOut's own clock. */
export const SHIFT_OUT = `
  function shiftWrite(nibbles) {
    digitalWrite(D17, 0);
    shiftOut(D19, { clk: D18, clkPol: true, repeat: 9 }, 5);
    shiftOut(D19, { clk: D18, clkPol: true, repeat: 4 }, nibbles);
    digitalWrite(D17, 1);
  }`;
