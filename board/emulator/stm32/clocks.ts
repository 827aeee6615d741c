import type { Core } from "../cortex-m4/core";
import type { RegisterFile } from "../cortex-m4/memory";

const RCC = { control: 0x40023800, pll: 0x40023804, configuration: 0x40023808, backup: 0x40023870, lowSpeed: 0x40023874 };
const RTC = { time: 0x40002800, date: 0x40002804, status: 0x4000280c, prescaler: 0x40002810, subseconds: 0x40002828 };
const IWDG = { key: 0x40003000, prescaler: 0x40003004, reload: 0x40003008, status: 0x4000300c };
const KEYS = { start: 0xcccc, unlock: 0x5555 };

/** The calendar starts in the year 2000. In ms. */
const EPOCH = Date.UTC(2000, 0);

/** Three numbers of two decimal figures, each in a byte. */
const toBcd = (...parts: number[]) => parts.reduce((word, part) => (word << 8) | (Math.floor(part / 10) << 4) | part % 10, 0);
const fromBcd = (word: number) => [16, 8, 0].map(shift => ((word >> (shift + 4)) & 15) * 10 + ((word >> shift) & 15));

/** The oscillators, which are ready at once, and the two things that count the slow RC one: the real-time clock and the watchdog. */
export class Clocks {
  /** Reading the subseconds freezes the time. */
  private seconds = 0;
  /** What setting the calendar has added to the seconds that were counted. */
  private offset = 0;
  private isWatchdogStarted = false;

  constructor(private readonly core: Core, private readonly registers: RegisterFile, private readonly slowHz: number) {
    registers.set(RCC.control, 0x83).set(RCC.pll, 0x24003010);
  }

  /** Undefined for any other register. */
  read(address: number): number | undefined {
    const written = this.registers.get(address);
    switch (address) {
      case RCC.control: return (written & ~0x0a020002) | ((written & 0x05010001) << 1);
      case RCC.configuration: return (written & ~12) | ((written & 3) << 2);
      // There is no 32 kHz crystal, as on a Pico.
      case RCC.backup: return written & ~2;
      case RCC.lowSpeed: return (written & ~2) | ((written & 1) << 1);
      case RTC.status: return (written & ~0x40) | ((written & 0x80) >> 1) | 0x27;
      case RTC.subseconds: return this.subseconds();
      case RTC.time: return this.calendar().time;
      case RTC.date: return this.calendar().date;
      case IWDG.status: return 0;
      default: return undefined;
    }
  }

  /** Called after any register is written. */
  written(address: number, value: number): void {
    if (address === RTC.date) this.setCalendar(value, this.registers.get(RTC.time));
    if (address !== IWDG.key) return;
    const { time, system } = this.core;
    this.isWatchdogStarted ||= (value & 0xffff) === KEYS.start;
    if (!this.isWatchdogStarted || (value & 0xffff) === KEYS.unlock) return;
    const ticks = (this.registers.get(IWDG.reload) + 1) * (4 << this.registers.get(IWDG.prescaler));
    time.set(this, time.cycles + (ticks / this.slowHz) * time.hz, () => (system.wantsReset = true));
  }

  private calendar(): { time: number; date: number } {
    const now = new Date(EPOCH + (this.seconds + this.offset) * 1000);
    return {
      time: toBcd(now.getUTCHours(), now.getUTCMinutes(), now.getUTCSeconds()),
      date: ((now.getUTCDay() || 7) << 13) | toBcd(now.getUTCFullYear() - 2000, now.getUTCMonth() + 1, now.getUTCDate()),
    };
  }

  /** Espruino writes the time first, and then the date. */
  private setCalendar(date: number, time: number): void {
    const [year, month, day] = fromBcd(date & 0xff1f3f);
    const [hours, minutes, seconds] = fromBcd(time & 0x3f7f7f);
    this.subseconds();
    this.offset = (Date.UTC(2000 + year, month - 1, day, hours, minutes, seconds) - EPOCH) / 1000 - this.seconds;
  }

  private subseconds(): number {
    const ticks = Math.floor((this.core.time.cycles / this.core.time.hz) * this.slowHz);
    const perSecond = (this.registers.get(RTC.prescaler) & 0x7fff) + 1;
    this.seconds = Math.floor(ticks / perSecond);
    return perSecond - 1 - (ticks % perSecond);
  }
}
