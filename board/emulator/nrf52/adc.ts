import type { Core } from "../cortex-m4/core";
import type { Surroundings } from "../cortex-m4/soc";
import { baseOf, type EventRegisters } from "./events";

export const ADC = baseOf(7);
export const ADC_SAMPLE = ADC + 4;

const [INPUT, RESULT_POINTER] = [ADC + 0x510, ADC + 0x62c];
/** The pins of inputs 1 to 8. Input 9 is the supply. */
const INPUT_PINS = [2, 3, 4, 5, 28, 29, 30, 31];
/** Espruino reads pins with 14 bits, and the supply against 3.6 V. */
const FULL_SCALE = 16384;
const SUPPLY = 3.3 / 3.6;

export function sample({ memory }: Core, registers: EventRegisters, outside: Surroundings): void {
  const pin = INPUT_PINS[registers.get(INPUT) - 1] as number | undefined;
  const fraction = pin === undefined ? SUPPLY : outside.analog(pin);
  memory.write16(registers.get(RESULT_POINTER), Math.min(Math.round(fraction * FULL_SCALE), FULL_SCALE - 1));
}
