// An STM32F401 or F411, as far as Espruino needs it. A register that is not named keeps what is written.
import { bit, hex } from "../cortex-m4/bits";
import { Core } from "../cortex-m4/core";
import { RegisterFile } from "../cortex-m4/memory";
import { BYTES_PER_SECOND, everyByte, type Soc, type Surroundings } from "../cortex-m4/soc";
import { ADC, convert } from "./adc";
import { Clocks } from "./clocks";
import { Gpio } from "./gpio";
import { dutyOf } from "./pwm";
import { Spi } from "./spi";
import { Timer } from "./timer";

export const STM32_FLASH = 0x08000000;
const PERIPHERALS = { start: 0x40000000, end: 0x50040000, bitBand: 0x42000000, bitBandEnd: 0x44000000 };
const USART = { status: 0x40011000, data: 0x40011004, control: 0x4001100c, irq: 37, received: 0x20, sent: 0xc0 };
const EXTI = { mask: 0x40013c00, rising: 0x40013c08, falling: 0x40013c0c, pending: 0x40013c14, ports: 0x40013808 };
const FLASH_CONTROL = { address: 0x40023c10, program: 1, start: 0x10000 };

/** What is only stubbed: the ADC has always finished; flash is never busy; USB is idle. */
const FIXED = new Map([[ADC.status, ADC.finished], [0x40023c0c, 0], [0x50000010, 0x80000000]]);
/** By base address. Espruino's own time-out ends a wait for I2C, as it does on an empty bus. */
const NOT_MODELLED = new Map(Object.entries({
  USART2: 0x40004400, USART6: 0x40011400, SDIO: 0x40012c00, DMA1: 0x40026000, DMA2: 0x40026400,
}).map(([name, base]) => [base, name]));
const UNIQUE_ID_AND_CALIBRATION = 0x05e00123;

const irqOfLine = (line: number) => (line < 5 ? 6 + line : line < 10 ? 23 : 40);
const sectorStart = (sector: number) => (sector < 5 ? sector * 0x4000 : (sector - 4) * 0x20000);

export interface Stm32Options {
  hz: number;
  ramSize: number;
  /** Where the application starts in flash. */
  start: number;
  /** The slow RC oscillator. It is meant to be 32,000. */
  slowHz: number;
}

export class Stm32 implements Soc {
  readonly core: Core;
  unmodelled?: string;
  private readonly registers = new RegisterFile();
  private readonly gpio: Gpio;
  private readonly timer: Timer;
  private readonly spi: Spi;
  private readonly clocks: Clocks;
  private received?: number;
  /**
   * Espruino picks its console about a second after boot, and loses what comes sooner. So input waits for its first
   * output.
   */
  private hasSpoken = false;
  private isSending = false;

  constructor(
    private readonly flash: Uint8Array,
    private readonly outside: Surroundings,
    { hz, ramSize, start, slowHz }: Stm32Options,
  ) {
    this.core = new Core(this, { flash, flashBase: STM32_FLASH, ramSize, hz });
    this.gpio = new Gpio(this.registers, outside);
    this.timer = new Timer(this.core, this.registers);
    this.spi = new Spi(this.core, this.registers);
    this.clocks = new Clocks(this.core, this.registers, slowHz);
    this.core.boot(STM32_FLASH + start);
    everyByte(this.core, () => {
      if (this.received !== undefined || !outside.input.length || !this.isListening || !this.hasSpoken) return;
      this.received = outside.input.shift();
      this.core.system.check(USART.irq);
    });
  }

  get isListening(): boolean {
    return (this.registers.get(USART.control) & USART.received) !== 0;
  }

  supervisorCall(): void {
    this.core.fault("SVC");
  }

  isAsserted(irq: number): boolean {
    if (irq === USART.irq) return (this.readWord(USART.status) & this.registers.get(USART.control)) !== 0;
    if (irq === Timer.IRQ) return this.timer.isAsserted;
    for (let line = 0; line < 16; line++) {
      if (irqOfLine(line) === irq && bit(this.registers.get(EXTI.pending), line)) return true;
    }
    return this.spi.isAsserted(irq);
  }

  edge(pin: number, high: boolean): void {
    const { registers } = this;
    const line = pin & 15;
    const watchedPort = (registers.get(EXTI.ports + (line & 12)) >> (4 * (line & 3))) & 15;
    if (watchedPort !== pin >> 4 || !bit(
      registers.get(EXTI.mask) & registers.get(high ? EXTI.rising : EXTI.falling), line,
    )) {
      return;
    }
    registers.set(EXTI.pending, registers.get(EXTI.pending) | (1 << line));
    this.core.system.check(irqOfLine(line));
  }

  dutyOf(pin: number): number | undefined {
    return dutyOf(pin, this.registers);
  }

  read(address: number): number {
    if (isBitBand(address)) return bit(this.readWord(bitBandWord(address)), (address >> 2) & 31);
    if (address >>> 16 === 0x1fff) return UNIQUE_ID_AND_CALIBRATION;
    // Flash appears at address 0 too.
    if (address < 0x100000) return this.core.memory.read32(STM32_FLASH + address);
    this.checkPeripheral(address);
    return this.readWord(address & ~3) >>> (8 * (address & 3));
  }

  write(address: number, value: number, size: number): void {
    const offset = address - STM32_FLASH;
    if (isBitBand(address)) {
      const word = bitBandWord(address);
      const mask = 1 << ((address >> 2) & 31);
      this.core.time.spent += 2;
      this.writeWord(word, value & 1 ? this.readWord(word) | mask : this.readWord(word) & ~mask);
    } else if (offset >= 0 && offset < this.flash.length &&
      this.registers.get(FLASH_CONTROL.address) & FLASH_CONTROL.program) {
      for (let index = 0; index < size; index++) this.flash[offset + index] &= value >> (8 * index);
    } else {
      this.checkPeripheral(address);
      const shift = 8 * (address & 3);
      const mask = (-1 >>> (32 - 8 * size)) << shift;
      this.writeWord(address & ~3, (this.registers.get(address & ~3) & ~mask) | (value << shift));
    }
  }

  private checkPeripheral(address: number): void {
    if (address < PERIPHERALS.start || address >= PERIPHERALS.end) this.core.fault(`access to ${hex(address)}`);
    this.unmodelled = NOT_MODELLED.get(address & ~0x3ff) ?? this.unmodelled;
  }

  private readWord(address: number): number {
    if (Gpio.holds(address)) return this.gpio.read(address);
    if (Timer.holds(address)) return this.timer.read(address);
    if (Spi.holds(address)) return this.spi.read(address);
    if (address === ADC.result) return convert(this.registers.get(ADC.channel) & 31, this.outside);
    if (address === USART.status) {
      return (this.isSending ? 0 : USART.sent) | (this.received === undefined ? 0 : USART.received);
    }
    if (address !== USART.data) return this.clocks.read(address) ?? FIXED.get(address) ?? this.registers.get(address);
    const byte = this.received ?? 255;
    this.received = undefined;
    return byte;
  }

  private writeWord(address: number, value: number): void {
    if (Gpio.holds(address)) return this.gpio.write(address, value);
    if (Timer.holds(address)) return this.timer.write(address, value);
    if (Spi.holds(address)) return this.spi.write(address, value);
    if (address === USART.data) return this.send(value & 255);
    if (address === FLASH_CONTROL.address && value & FLASH_CONTROL.start) {
      const sector = (value >> 3) & 15;
      this.flash.fill(255, sectorStart(sector), sectorStart(sector + 1));
      return;
    }
    // A pending line is cleared by writing a one.
    this.registers.set(address, address === EXTI.pending ? this.registers.get(address) & ~value : value);
    this.clocks.written(address, value);
    if (address === USART.control) this.core.system.check(USART.irq);
  }

  private send(byte: number): void {
    this.hasSpoken = true;
    const { time, system } = this.core;
    this.outside.output(byte);
    this.isSending = true;
    time.set(USART, time.cycles + time.hz / BYTES_PER_SECOND, () => {
      this.isSending = false;
      system.check(USART.irq);
    });
  }
}

/** In this region, each word stands for one bit of a peripheral. */
function isBitBand(address: number): boolean {
  return address >= PERIPHERALS.bitBand && address < PERIPHERALS.bitBandEnd;
}

function bitBandWord(address: number): number {
  return PERIPHERALS.start + (((address - PERIPHERALS.bitBand) >> 5) & ~3);
}
