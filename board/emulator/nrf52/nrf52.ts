// An nRF52832, as far as Espruino needs it. A register that is not named keeps what is written.
import { hex } from "../cortex-m4/bits";
import { Core } from "../cortex-m4/core";
import { BYTES_PER_SECOND, everyByte, type Soc, type Surroundings } from "../cortex-m4/soc";
import { ADC, ADC_SAMPLE, sample } from "./adc";
import { answerAsEmpty, BUSES } from "./buses";
import { Counter } from "./counter";
import { baseOf, CLEAR_ENABLES, ENABLES, EventRegisters, irqOf, SET_ENABLES } from "./events";
import { GPIO, Gpio } from "./gpio";
import { dutyOf } from "./pwm";
import { SoftDevice } from "./softdevice";

/** The application follows the SoftDevice. */
export const NRF52_START = 0x1f000;

const [UART, TIMER1, RTC0, WDT, RTC1] = [2, 9, 11, 16, 17].map(baseOf);
const NOT_MODELLED = new Map(Object.entries({
  RADIO: 1, NFCT: 5, TIMER0: 8, TIMER2: 10, TEMP: 12, RNG: 13, ECB: 14, CCM: 15, QDEC: 18, COMP: 19, TIMER3: 26,
  TIMER4: 27,
  PWM0: 28, PDM: 29, PWM1: 33, PWM2: 34, SPI2: 35, RTC2: 36, "I2S, which neopixel uses": 37,
}).map(([name, irq]) => [baseOf(irq), name]));
const UART_AT = {
  startRx: UART,
  stopRx: UART + 4,
  rxReady: UART + 0x108,
  txReady: UART + 0x11c,
  rxTimeout: UART + 0x144,
  rx: UART + 0x518,
  tx: UART + 0x51c,
};
const WDT_AT = { start: WDT, period: WDT + 0x504, kick: WDT + 0x600 };
/** Flash, both clocks and the ADC are ready at once. */
const READY = [
  0x4001e400, 0x40000100, 0x40000104, ...[0x100, 0x104, 0x108, 0x10c, 0x110, 0x114].map(event => ADC + event),
];
/** The page size, the page count, the bootloader's address and the reset pin. All else there is erased. */
const FACTORY_AND_USER_DATA = new Map([
  [0x10000010, 4096], [0x10000014, 128], [0x10001014, 0x78000], [0x10001200, 21], [0x10001204, 21],
]);

export class Nrf52 implements Soc {
  readonly core: Core;
  isListening = false;
  unmodelled?: string;
  private readonly registers: EventRegisters;
  private readonly gpio: Gpio;
  private readonly counters: Map<number, Counter>;
  private readonly softDevice: SoftDevice;
  private hasByte = false;
  /** In cycles. It is fixed once the watchdog has started. */
  private watchdogPeriod?: number;

  constructor(flash: Uint8Array, private readonly outside: Surroundings) {
    this.core = new Core(this, { flash, flashBase: 0, ramSize: 0x10000, hz: 64e6 });
    this.registers = new EventRegisters(this.core);
    this.gpio = new Gpio(this.registers, outside);
    this.counters = new Map([TIMER1, RTC0, RTC1].map(base =>
      [base, new Counter(this.core, this.registers, base, base === TIMER1 ? "timer" : "rtc")]));
    this.softDevice = new SoftDevice(this.core, flash, outside, () => this.counters.get(RTC0)?.start());
    this.core.boot(NRF52_START);
    everyByte(this.core, () => {
      if (!this.isListening || this.hasByte || !outside.input.length) return;
      this.hasByte = true;
      this.registers.set(UART_AT.rx, outside.input.shift() as number).fire(UART_AT.rxReady);
    });
  }

  supervisorCall(number: number): void {
    this.softDevice.answer(number);
  }

  isAsserted(irq: number): boolean {
    return this.registers.isAsserted(irq);
  }

  edge(pin: number, high: boolean): void {
    this.gpio.edge(pin, high);
  }

  dutyOf(pin: number): number | undefined {
    return dutyOf(pin, this.core, this.registers);
  }

  read(address: number): number {
    if (address >>> 28 === 1) return FACTORY_AND_USER_DATA.get(address) ?? -1;
    const [base, offset] = this.split(address);
    if (base === GPIO) return this.gpio.read(offset);
    if (offset === SET_ENABLES || offset === CLEAR_ENABLES) return this.registers.get(base + ENABLES);
    if (address === UART_AT.rx) this.hasByte = false;
    return this.counters.get(base)?.read(offset) ?? (READY.includes(address) ? 1 : this.registers.get(address));
  }

  write(address: number, value: number): void {
    if (address >>> 28 === 1) return;
    const { registers } = this;
    const { time, system } = this.core;
    const [base, offset] = this.split(address);
    const counter = this.counters.get(base);
    if (base === GPIO) {
      this.gpio.write(offset, value);
    } else if (offset === SET_ENABLES || offset === CLEAR_ENABLES) {
      const enables = registers.get(base + ENABLES);
      registers.set(base + ENABLES, offset === SET_ENABLES ? enables | value : enables & ~value);
      system.check(irqOf(base));
    } else if (counter) {
      counter.write(offset, value);
    } else if (address === UART_AT.startRx || address === UART_AT.stopRx) {
      this.isListening = address === UART_AT.startRx;
      if (!this.isListening) registers.fire(UART_AT.rxTimeout);
    } else if (address === UART_AT.tx) {
      this.outside.output(value & 255);
      time.set(UART_AT, time.cycles + time.hz / BYTES_PER_SECOND, () => registers.fire(UART_AT.txReady));
    } else if (address === WDT_AT.start || address === WDT_AT.kick) {
      if (address === WDT_AT.start) this.watchdogPeriod ??= (registers.get(WDT_AT.period) / 32768) * time.hz;
      if (this.watchdogPeriod !== undefined) {
        time.set(WDT_AT, time.cycles + this.watchdogPeriod, () => (system.wantsReset = true));
      }
    } else {
      registers.set(address, value);
      if (BUSES.includes(base)) answerAsEmpty(this.core, registers, base, offset);
      if (address === ADC_SAMPLE) sample(this.core, registers, this.outside);
    }
  }

  /** A peripheral's base, and the offset in it. */
  private split(address: number): [number, number] {
    if (address < baseOf(0) || address >= GPIO + 0x1000) this.core.fault(`access to ${hex(address)}`);
    this.unmodelled = NOT_MODELLED.get(address & ~0xfff) ?? this.unmodelled;
    return [address & ~0xfff, address & 0xfff];
  }
}
