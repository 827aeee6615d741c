// Pins and buses: what @types/espruino 1.95 lacks, or declares too narrowly.
/* eslint-disable @typescript-eslint/no-explicit-any -- much of Espruino's API takes or gives whatever fits */

interface PinInfo {
  port: string;
  num: number;
  /** From 2v29. */
  negated?: boolean;
  /** Bit-band addresses, on STM32 only. */
  in_addr?: number;
  out_addr?: number;
}

interface PwmOptions {
  freq?: number;
  soft?: boolean;
  forceSoft?: boolean;
}

interface WatchOptions {
  repeat?: boolean;
  edge?: string | number;
  debounce?: number;
  irq?: boolean;
  hispeed?: boolean;
  data?: Pin;
}

interface Pin {
  write(value: Level): void;
  pulse(value: Level, ms: number | readonly number[]): void;
  analog(): number;
  pwm(duty: number, options?: PwmOptions): void;
  getInfo(): PinInfo | undefined;
}
declare const Pin: new (value: unknown) => Pin;

/** A pin, or its number. */
type PinLike = Pin | number;
/** The overload of digitalWrite for several pins, for `bind`. */
type PinWriter = (pins: readonly Pin[], value: number) => void;

declare function digitalWrite(pins: PinLike | readonly PinLike[], value: Level): void;
declare function digitalRead(pins: PinLike | readonly PinLike[]): number;
declare function digitalPulse(pin: PinLike, value: Level, ms: number | readonly number[]): void;
declare function analogRead(pin: PinLike): number;
declare function analogWrite(pin: PinLike, value: number, options?: PwmOptions): void;
declare function pinMode(pin: PinLike, mode?: string, automatic?: boolean): void;
declare function shiftOut(pins: Pin | readonly Pin[], options: { clk?: Pin; clkPol?: Level; repeat?: number }, data: Values): void;
declare function setWatch(
  fn: ((event: { state: boolean; time: number; lastTime: number; pin: Pin; data?: boolean }) => unknown) | string,
  pin: PinLike,
  options?: WatchOptions | boolean,
): number;

interface OneWire {
  write(data: Values, power?: Level): void;
  read(): number;
  search(command?: number): string[];
}
declare const OneWire: new (pin: Pin) => OneWire;

interface I2C {
  setup(options?: Partial<I2CSetupOptions>): void;
  writeTo(address: unknown, ...data: Values[]): void;
  readReg(address: unknown, register: number, count: number): Uint8Array;
}
declare const I2C: { new (): I2C; find(pin: Pin): I2C | undefined };

interface SPI {
  setup(options?: object): void;
  send(data: Values, select?: Pin): any;
  write(...data: (Values | Pin)[]): void;
  send4bit(data: Values, zero: number, one: number, select?: Pin): void;
  send8bit(data: Values, zero: number, one: number, select?: Pin): void;
}
declare const SPI: { new (): SPI; find(pin: Pin): SPI | undefined };

interface Serial {
  setup(baud?: number, options?: object): void;
  unsetup(): void;
  setConsole(force?: boolean): void;
  write(...data: Values[]): void;
  inject(...data: Values[]): void;
  pipe(destination: unknown, options?: object): void;
  flush(): void;
  isConnected(): boolean;
}
declare const Serial: { new (): Serial; find(pin: Pin): Serial | undefined };

interface Waveform {
  buffer: Uint8Array;
  startOutput(pin: Pin, hz: number, options?: object): void;
  startInput(pin: Pin, hz: number, options?: object): void;
}
declare const Waveform: new (samples: number | Values, options?: object) => Waveform;

declare const Stepper: new (options: object) => {
  moveTo(position: number, options?: object): Promise<void>;
  stop(options?: object): void;
  getPosition(): number;
};

declare const A0: Pin, A1: Pin, A2: Pin, A3: Pin, A4: Pin, A5: Pin, A6: Pin, A7: Pin;
declare const A8: Pin, A9: Pin, A10: Pin, A11: Pin, A12: Pin, A13: Pin, A14: Pin, A15: Pin;
declare const B0: Pin, B1: Pin, B2: Pin, B3: Pin, B4: Pin, B5: Pin, B6: Pin, B7: Pin;
declare const B8: Pin, B9: Pin, B10: Pin, B11: Pin, B12: Pin, B13: Pin, B14: Pin, B15: Pin;
declare const C0: Pin, C1: Pin, C2: Pin, C3: Pin, C4: Pin, C5: Pin, C6: Pin, C7: Pin;
declare const C8: Pin, C9: Pin, C10: Pin, C11: Pin, C12: Pin, C13: Pin, C14: Pin, C15: Pin;
declare const D40: Pin, D41: Pin, D42: Pin, D43: Pin, D44: Pin, D45: Pin, D46: Pin, D47: Pin;
declare const LED: Pin, LED1: Pin, LED2: Pin, LED3: Pin, BTN: Pin, BTN1: Pin, BTN2: Pin, BTN3: Pin, BTN4: Pin;
