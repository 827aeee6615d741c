import type { Settings } from "./settings";

/** The counter that time base and watchdog share. Times are in microseconds. */
export class Counter {
  /** The sheets allow 197 to 315. An HT1622's runs at an eighth of this, and gives the same periods. */
  oscillatorKhz = 256;
  /** Set by a timeout, until CLR WDT. */
  bitten = false;
  /** How many timeouts there have been. */
  bites = 0;
  /** Oscillator cycles since the last clear. */
  private cycles = 0;
  private time = 0;

  clear(): void {
    this.cycles = 0;
  }

  advance(time: number, settings: Settings): void {
    if (isRunning(settings)) {
      this.cycles += ((time - this.time) * this.oscillatorKhz) / 1000;
      if (settings.watchdog && !this.bitten && this.cycles >= 4 * period(settings)) {
        this.bitten = true;
        this.bites++;
      }
    }
    this.time = time;
  }

  pullsIrqLow(settings: Settings): boolean {
    const tickLow = settings.timer && isRunning(settings) && this.cycles % period(settings) >= period(settings) / 2;
    return settings.irq && (tickLow || (settings.watchdog && this.bitten));
  }

  /** Just after the next time that IRQ may change by itself. */
  nextEvent(settings: Settings): number {
    const half = period(settings) / 2;
    const toTick = settings.timer && settings.irq ? half - (this.cycles % half) : Infinity;
    const toBite = settings.watchdog && !this.bitten ? Math.max(0, 8 * half - this.cycles) : Infinity;
    return isRunning(settings) ? this.time + (Math.min(toTick, toBite) * 1000) / this.oscillatorKhz + 0.01 : Infinity;
  }
}

/** SYS DIS cannot stop an external clock. */
export function isRunning(settings: Settings): boolean {
  return settings.system || settings.clock === "external";
}

function period(settings: Settings): number {
  return 256000 / settings.rate;
}
