import type { Core } from "../cortex-m4/core";
import type { RegisterFile } from "../cortex-m4/memory";

const BASE = 0x40000c00;
const [CONTROL, ENABLES, STATUS, EVENT, COUNT, PRESCALER, RELOAD] = [0, 12, 16, 20, 0x24, 0x28, 0x2c].map(offset => BASE + offset);

/** TIM5, which drives Espruino's pulses and software PWM. */
export class Timer {
  static readonly IRQ = 50;
  private countThen = 0;
  private then = 0;
  private cyclesPerCount = 1;

  constructor(private readonly core: Core, private readonly registers: RegisterFile) {}

  static holds(address: number): boolean {
    return address >= BASE && address < BASE + 0x400;
  }

  get isAsserted(): boolean {
    return (this.registers.get(STATUS) & this.registers.get(ENABLES) & 1) !== 0;
  }

  read(address: number): number {
    if (address !== COUNT) return this.registers.get(address);
    return this.countThen + (this.registers.get(CONTROL) & 1 ? Math.floor((this.core.time.cycles - this.then) / this.cyclesPerCount) : 0);
  }

  write(address: number, value: number): void {
    this.countThen = address === COUNT ? value : this.read(COUNT);
    this.then = this.core.time.cycles;
    if (address === EVENT) this.wrap();
    // Status bits can only be cleared.
    else this.registers.set(address, address === STATUS ? this.registers.get(STATUS) & value : value);
    this.arm();
  }

  private wrap(): void {
    this.countThen = 0;
    this.then = this.core.time.cycles;
    this.cyclesPerCount = (this.registers.get(PRESCALER) & 0xffff) + 1;
    this.registers.set(STATUS, this.registers.get(STATUS) | 1);
  }

  private arm(): void {
    const { time, system } = this.core;
    system.check(Timer.IRQ);
    if (!(this.registers.get(CONTROL) & 1)) return time.cancel(this);
    time.set(this, this.then + (this.registers.get(RELOAD) + 1 - this.countThen) * this.cyclesPerCount, () => {
      this.wrap();
      this.arm();
    });
  }
}
