// This lets the examples run on any panel. A program for one known glass can simply use `lcd`.
import type { Display, Field, Row } from "HT1621";

export function longestRow(lcd: Display): Row | undefined {
  const rows = lcd.rows();
  rows.sort((a, b) => b.digits.length - a.digits.length);
  return rows[0];
}

/** Some digits as a field: by default the longest row. On glass with no digits, values go to the console. */
export function screenOf(lcd: Display, wanted?: number[]): Field {
  const row = longestRow(lcd);
  const digits = wanted ?? row?.digits;
  const log = (value: unknown) => {
    console.log(value);
    return true;
  };
  return digits ? lcd.field(digits) : { print: log, time: log, clear() {}, blink() {} };
}
