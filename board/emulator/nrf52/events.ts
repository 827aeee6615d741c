import { bit } from "../cortex-m4/bits";
import type { Core } from "../cortex-m4/core";
import { RegisterFile } from "../cortex-m4/memory";

export const [EVENTS, ENABLES, SET_ENABLES, CLEAR_ENABLES] = [0x100, 0x300, 0x304, 0x308];

/** A peripheral's IRQ follows from its address. */
export const baseOf = (irq: number): number => 0x40000000 + irq * 0x1000;
export const irqOf = (address: number): number => (address >> 12) & 63;

/** The peripherals' registers. Each has its events at 0x100 + 4n, enabled by bit n of the word at 0x300. */
export class EventRegisters extends RegisterFile {
  constructor(private readonly core: Core) {
    super();
  }

  isAsserted(irq: number): boolean {
    const enables = this.get(baseOf(irq) + ENABLES);
    for (let event = 0; event < 32; event++) if (bit(enables, event) && this.get(baseOf(irq) + EVENTS + 4 * event)) return true;
    return false;
  }

  fire(event: number): void {
    this.set(event, 1);
    this.core.system.check(irqOf(event));
  }
}
