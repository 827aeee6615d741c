import type { ClockOptions } from "../entry";

/** Virtual time. JavaScript itself takes none: only built-ins and native code spend cycles. */
export class Clock {
  micros = 0;
  mhz: number;
  interrupts: ClockOptions["interrupts"];
  private readonly getTimeHz: number;
  private nextInterrupt = 0;
  /** What setTime() has added, in seconds. */
  private offset = 0;

  constructor({ mhz = 125, getTimeHz = 1e6, interrupts }: ClockOptions) {
    this.mhz = mhz;
    this.getTimeHz = getTimeHz;
    this.interrupts = interrupts;
  }

  spend(cycles: number): void {
    this.micros += cycles / this.mhz;
    for (; this.interrupts && this.micros >= this.nextInterrupt; this.nextInterrupt += this.interrupts.every) {
      this.micros += this.interrupts.micros;
    }
  }

  idleUntil(micros: number): void {
    this.micros = Math.max(this.micros, micros);
    this.nextInterrupt = Math.max(this.nextInterrupt, this.micros);
  }

  getTime(): number {
    return Math.floor((this.micros * this.getTimeHz) / 1e6) / this.getTimeHz + this.offset;
  }

  setTime(seconds: number): void {
    this.offset += seconds - this.getTime();
  }
}
