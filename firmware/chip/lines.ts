import type { Pins } from "HT1621";
import { check, checkOptions, checkPin } from "../check";

export function checkUnused(pin: Pin, name: string, lines: Pins): Pin {
  for (const line in lines) check(Number(lines[line as keyof Pins]) != Number(pin), name, "another pin than " + line);
  return pin;
}

/** A copy of the pins, checked to be real and distinct. RD and IRQ may be absent. */
export function checkLines(pins: Pins): Pins {
  const given = checkOptions(pins, "pins", "cs, wr, data, rd, irq");
  const lines = {} as Pins;
  (["cs", "wr", "data", "rd", "irq"] as const).forEach((line, index) => {
    const name = "pins." + line;
    if (index < 3 || given[line] !== undefined) lines[line] = checkUnused(checkPin(given[line], name), name, lines);
  });
  return lines;
}
