import type { Core } from "../cortex-m4/core";
import { baseOf, type EventRegisters } from "./events";

const UNITS = [28, 33, 34].map(baseOf);
const [ENABLE, TOP, VALUES, PINS] = [0x500, 0x508, 0x520, 0x560];

/** Each channel has a count in RAM, at which its pin rises; or falls, if the top bit is set. */
export function dutyOf(pin: number, core: Core, registers: EventRegisters): number | undefined {
  for (const unit of UNITS.filter(each => registers.get(each + ENABLE) && registers.get(each + VALUES))) {
    const channel = [0, 1, 2, 3].find(each => registers.get(unit + PINS + 4 * each) === pin);
    if (channel === undefined) continue;
    const value = core.memory.read16(registers.get(unit + VALUES) + 2 * channel);
    const share = Math.min((value & 0x7fff) / registers.get(unit + TOP), 1);
    return value & 0x8000 ? share : 1 - share;
  }
  return undefined;
}
