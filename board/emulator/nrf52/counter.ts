import type { Core } from "../cortex-m4/core";
import type { EventRegisters } from "./events";

const [START, STOP, CAPTURE, CAPTURE_END, COMPARE_EVENT, SHORTCUTS, COUNTER, COMPARE] = [0, 4, 0x40, 0x58, 0x140, 0x200, 0x504, 0x540];
const TIMER = { clear: 12, shutDown: 16, prescaler: 0x510 };
const RTC = { clear: 8, prescaler: 0x508, hz: 32768 };

/** A TIMER or an RTC, with its first compare register. */
export class Counter {
  private countThen = 0;
  /** The tick at which it last started; undefined while it is stopped. */
  private then?: number;

  constructor(private readonly core: Core, private readonly registers: EventRegisters, private readonly base: number, private readonly kind: "timer" | "rtc") {}

  read(offset: number): number {
    return offset === COUNTER && this.kind === "rtc" ? this.count : this.registers.get(this.base + offset);
  }

  write(offset: number, value: number): void {
    const isTimer = this.kind === "timer";
    if (offset === START) {
      this.then ??= this.ticks;
    } else if (offset === STOP || (isTimer && offset === TIMER.shutDown)) {
      this.countThen = this.count;
      this.then = undefined;
    } else if (offset === (isTimer ? TIMER.clear : RTC.clear)) {
      this.countThen = 0;
      if (this.then !== undefined) this.then = this.ticks;
    } else if (offset >= CAPTURE && offset < CAPTURE_END) {
      this.registers.set(this.base + COMPARE + offset - CAPTURE, this.count);
    } else {
      this.registers.set(this.base + offset, value);
    }
    this.arm();
  }

  start(): void {
    this.write(START, 1);
  }

  private get range(): number {
    return this.kind === "timer" ? 2 ** 32 : 2 ** 24;
  }

  private get cyclesPerTick(): number {
    return this.kind === "timer" ? 4 << this.read(TIMER.prescaler) : (this.core.time.hz / RTC.hz) * (this.read(RTC.prescaler) + 1);
  }

  private get ticks(): number {
    return Math.floor(this.core.time.cycles / this.cyclesPerTick);
  }

  private get count(): number {
    return (this.countThen + (this.then === undefined ? 0 : this.ticks - this.then)) % this.range;
  }

  private arm(): void {
    if (this.then === undefined) return this.core.time.cancel(this);
    const ahead = (((this.read(COMPARE) >>> 0) - this.count + this.range - 1) % this.range) + 1;
    this.core.time.set(this, (this.ticks + ahead) * this.cyclesPerTick, () => {
      this.registers.fire(this.base + COMPARE_EVENT);
      if (this.kind === "timer" && this.read(SHORTCUTS) & 1) this.write(TIMER.clear, 1);
      else this.arm();
    });
  }
}
