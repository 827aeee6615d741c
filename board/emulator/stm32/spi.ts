import type { Core } from "../cortex-m4/core";
import type { RegisterFile } from "../cortex-m4/memory";

const [CONTROL, STATUS, DATA] = [4, 8, 12];
const BIT = { received: 1, canSend: 2, interruptOnReceive: 0x40 };
const IDLE_BYTE = 255;
/** The IRQ of each, by its base address. */
const IRQS = new Map([[0x40013000, 35], [0x40003800, 36], [0x40003c00, 51]]);

/** The SPI masters, with nothing on their buses. */
export class Spi {
  /** The bases of those that hold a byte. */
  private readonly full = new Set<number>();

  constructor(private readonly core: Core, private readonly registers: RegisterFile) {}

  static holds(address: number): boolean {
    return IRQS.has(address & ~15);
  }

  isAsserted(irq: number): boolean {
    return [...this.full].some(base =>
      IRQS.get(base) === irq && this.registers.get(base + CONTROL) & BIT.interruptOnReceive);
  }

  read(address: number): number {
    const [base, offset] = [address & ~15, address & 15];
    if (offset === STATUS) return BIT.canSend | (this.full.has(base) ? BIT.received : 0);
    if (offset !== DATA) return this.registers.get(address);
    this.full.delete(base);
    return IDLE_BYTE;
  }

  write(address: number, value: number): void {
    this.registers.set(address, value);
    if ((address & 15) === DATA) this.full.add(address & ~15);
    this.core.system.check(IRQS.get(address & ~15) as number);
  }
}
