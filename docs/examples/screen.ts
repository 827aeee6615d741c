// This lets the examples run on any panel. A program for one known glass can simply use `lcd`.
import type { Display, Field, Row } from "HT1621";

export function longestRow(lcd: Display): Row | undefined {
  return lcd.rows().sort((a, b) => b.digits.length - a.digits.length)[0];
}

/** Some digits as a field: by default the longest row. On glass with no digits, values go to the console. */
export function screenOf(lcd: Display, digits = longestRow(lcd)?.digits): Field {
  const log = (value: unknown) => {
    console.log(value);
    return true;
  };
  return digits ? lcd.field(digits) : { print: log, time: log, clear() {}, blink() {} };
}
