export interface ClockOptions {
  /** The CPU's speed. By default, that of the profile's board. */
  mhz?: number;
  /** How often getTime() ticks. By default 32,768 Hz on nRF52, else 1 MHz. */
  getTimeHz?: number;
  /** How much too fast getTime() and the timers run: 0.15 for 15%, as a Pico's RC oscillator may. */
  clockError?: number;
  /** Steals the CPU for `micros` out of every `every` microseconds, while code runs. */
  interrupts?: { every: number; micros: number };
}

/** Virtual time. JavaScript itself takes none: only built-ins and native code spend cycles. */
export class Clock {
  micros = 0;
  mhz: number;
  interrupts: ClockOptions["interrupts"];
  /** The board's seconds in a real one. */
  readonly rate: number;
  private readonly getTimeHz: number;
  private nextInterrupt = 0;
  /** What setTime() has added, in seconds. */
  private offset = 0;

  constructor({ mhz = 125, getTimeHz = 1e6, clockError = 0, interrupts }: ClockOptions) {
    this.mhz = mhz;
    this.rate = 1 + clockError;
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
    return Math.floor((this.micros * this.rate * this.getTimeHz) / 1e6) / this.getTimeHz + this.offset;
  }

  setTime(seconds: number): void {
    this.offset += seconds - this.getTime();
  }
}
