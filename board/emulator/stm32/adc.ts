import type { Surroundings } from "../cortex-m4/soc";

export const ADC = { status: 0x40012000, channel: 0x40012034, result: 0x4001204c, finished: 2 };

/** The pins of channels 0 to 15: A0 to A7, B0, B1, and C0 to C5. */
const CHANNEL_PINS = [0, 1, 2, 3, 4, 5, 6, 7, 16, 17, 32, 33, 34, 35, 36, 37];
const TEMPERATURE_CHANNEL = 16;
const VOLTS = { supply: 3.3, reference: 1.21, at25Degrees: 0.76, perDegree: 0.0025 };

/** The 12 bits of a conversion, at the top of 16. The sensor follows the line that Espruino assumes. */
export function convert(channel: number, outside: Surroundings): number {
  const volts = channel === TEMPERATURE_CHANNEL
    ? VOLTS.at25Degrees + (outside.temperature() - 25) * VOLTS.perDegree
    : VOLTS.reference;
  return 16 * Math.round(
    4095 * (channel < CHANNEL_PINS.length ? outside.analog(CHANNEL_PINS[channel]) : volts / VOLTS.supply),
  );
}
