import type { Core } from "../cortex-m4/core";
import type { RegisterFile } from "../cortex-m4/memory";

const RCC = { control: 0x40023800, pll: 0x40023804, configuration: 0x40023808, backup: 0x40023870, lowSpeed: 0x40023874 };
const RTC = { time: 0x40002800, date: 0x40002804, status: 0x4000280c, prescaler: 0x40002810, subseconds: 0x40002828 };
const IWDG = { key: 0x40003000, prescaler: 0x40003004, reload: 0x40003008, status: 0x4000300c };
const KEYS = { start: 0xcccc, unlock: 0x5555 };

const bcd = (value: number) => (Math.floor(value / 10) << 4) | value % 10;

/** The oscillators, which are ready at once, and the two things that count the slow RC one: the real-time clock and the watchdog. */
export class Clocks {
  /** Reading the subseconds freezes the time. */
  private seconds = 0;
  private isWatchdogStarted = false;

  constructor(private readonly core: Core, private readonly registers: RegisterFile, private readonly slowHz: number) {
    registers.set(RCC.control, 0x83).set(RCC.pll, 0x24003010);
  }

  /** Undefined for any other register. */
  read(address: number): number | undefined {
    const written = this.registers.get(address);
    const { seconds } = this;
    switch (address) {
      case RCC.control: return (written & ~0x0a020002) | ((written & 0x05010001) << 1);
      case RCC.configuration: return (written & ~12) | ((written & 3) << 2);
      // There is no 32 kHz crystal, as on a Pico.
      case RCC.backup: return written & ~2;
      case RCC.lowSpeed: return (written & ~2) | ((written & 1) << 1);
      case RTC.status: return (written & ~0x40) | ((written & 0x80) >> 1) | 0x27;
      case RTC.subseconds: return this.subseconds();
      case RTC.time: return (bcd(Math.floor(seconds / 3600) % 24) << 16) | (bcd(Math.floor(seconds / 60) % 60) << 8) | bcd(seconds % 60);
      case RTC.date: return 0x2100 | bcd(1 + Math.floor(seconds / 86400));
      case IWDG.status: return 0;
      default: return undefined;
    }
  }

  /** Called after any register is written. */
  written(address: number, value: number): void {
    if (address !== IWDG.key) return;
    const { time, system } = this.core;
    this.isWatchdogStarted ||= (value & 0xffff) === KEYS.start;
    if (!this.isWatchdogStarted || (value & 0xffff) === KEYS.unlock) return;
    const ticks = (this.registers.get(IWDG.reload) + 1) * (4 << this.registers.get(IWDG.prescaler));
    time.set(this, time.cycles + (ticks / this.slowHz) * time.hz, () => (system.wantsReset = true));
  }

  private subseconds(): number {
    const ticks = Math.floor((this.core.time.cycles / this.core.time.hz) * this.slowHz);
    const perSecond = (this.registers.get(RTC.prescaler) & 0x7fff) + 1;
    this.seconds = Math.floor(ticks / perSecond);
    return perSecond - 1 - (ticks % perSecond);
  }
}
