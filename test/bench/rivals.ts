// The drivers that ours is measured beside, as Espruino code.
import { PINS } from "../support/target";

/** A frame for each byte, and a digitalWrite for each edge, as the Arduino drivers do it. */
export const PLAIN = `
  function bits(value, count, lowFirst) {
    for (var i = 0; i < count; i++) {
      digitalWrite(${PINS.wr}, 0);
      digitalWrite(${PINS.data}, (value >> (lowFirst ? i : count - 1 - i)) & 1);
      digitalWrite(${PINS.wr}, 1);
    }
  }
  function plainWrite(bytes) {
    for (var i = 0; i < bytes; i++) {
      digitalWrite(${PINS.cs}, 0);
      bits(0x140 | (2 * i), 9);
      bits(0x5a, 8, true);
      digitalWrite(${PINS.cs}, 1);
    }
  }`;

/** One frame of all 32 nibbles through shiftOut's own clock. */
export const SHIFT_OUT = `
  function shiftWrite(nibbles) {
    digitalWrite(${PINS.cs}, 0);
    shiftOut(${PINS.data}, { clk: ${PINS.wr}, clkPol: true, repeat: 9 }, 5);
    shiftOut(${PINS.data}, { clk: ${PINS.wr}, clkPol: true, repeat: 4 }, nibbles);
    digitalWrite(${PINS.cs}, 1);
  }`;
