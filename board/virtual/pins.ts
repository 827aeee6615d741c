import { BOARD_TYPES, type BoardName } from "../espruino/boards";
import type { Inputs } from "../sim/inputs";
import type { Clock } from "./clock";
import { flatten } from "../espruino/data";
import { gpioOf, MODES, type Gpio } from "./gpio";
import { bitBandAddress } from "./registers";

/**
 * The least that the real interpreter spends on an RP2040, in cycles. A call is one that forEach makes of a bound
 * function.
 */
const COST = { call: 1300, pin: 70, shiftOutStep: 150 };

/** As in jshPinSetState. Espruino prints this, and leaves the pin as it was. */
function refusalOnEsp8266(pin: string, mode: string): string | false {
  if (pin === "D16") return !["input", "output"].includes(mode) && "only output and input are valid for D16";
  if (/^D([6-9]|1[01])$/.test(pin)) return "Cannot change pins used for flash chip";
  return pin !== "A0" && ["input_pulldown", "analog"].includes(mode) && "Pin state not supported";
}

/** Espruino's pin objects and pin functions, by their global names. */
export function pinGlobals(
  gpios: Gpio[],
  board: BoardName,
  clock: Clock,
  inputs: Inputs,
  beforeDriving: () => void,
  emit: (text: string) => void,
): Record<string, unknown> {
  const { family } = BOARD_TYPES[board];
  const list = (pins: unknown) => (Array.isArray(pins) ? pins : [pins]).map(pin => gpioOf(gpios, pin));

  /** The last pin takes bit 0, and is written first. */
  function writeAll(targets: Gpio[], value: number, ignoresNegation = false): void {
    for (let bit = 0; bit < targets.length; bit++) {
      const gpio = targets[targets.length - 1 - bit];
      clock.spend(COST.pin);
      // Only a change of mode ends PWM, and there is none once pinMode has set one.
      if (!gpio.forced) Object.assign(gpio, { mode: "output", pwmHz: 0 });
      gpio.write((((value >> bit) & 1) === 1) !== (ignoresNegation && gpio.kind === "negated"));
    }
  }

  function digitalWrite(pins: unknown, value: unknown): void {
    beforeDriving();
    clock.spend(COST.call);
    writeAll(list(pins), Array.isArray(pins) ? Number(value) : Number(!!value));
  }

  function digitalRead(pins: unknown): number {
    clock.spend(COST.call);
    return list(pins).reduce((value, gpio) => {
      inputs.buttons.add(gpio.name);
      return value * 2 + Number(gpio.input());
    }, 0);
  }

  function analogRead(pin: unknown): number {
    const gpio = gpioOf(gpios, pin);
    if (!gpio.forced) gpio.setMode("analog");
    return inputs.analog(gpio.name);
  }

  function pinMode(pin: unknown, mode?: string, automatic?: boolean): void {
    const gpio = gpioOf(gpios, pin);
    clock.spend(COST.call);
    gpio.forced = MODES.has(mode) && !automatic;
    const refusal = board === "esp8266" && MODES.has(mode) && refusalOnEsp8266(gpio.name, mode as string);
    if (refusal) emit(`ERROR: ${refusal}\r\n`);
    else if (MODES.has(mode)) gpio.setMode(mode as string);
    else if (mode !== undefined && mode !== "auto") throw new Error("Unknown pin mode");
  }

  function shiftOut(pins: unknown, options: { clk?: unknown; repeat?: number } | undefined, data: unknown): void {
    const targets = list(pins);
    beforeDriving();
    clock.spend(COST.call);
    for (const value of flatten(data)) {
      for (let turn = 0; turn < (options?.repeat ?? 1); turn++) {
        clock.spend(COST.shiftOutStep);
        // On an STM32 it writes to the registers itself.
        writeAll(targets, value >> (turn * targets.length), family === "stm32");
        if (options?.clk !== undefined) for (const level of [1, 0]) writeAll(list(options.clk), level);
      }
    }
  }

  /** The real one returns at once and goes on in the background. Here the time passes first. */
  function digitalPulse(pin: unknown, value: unknown, ms: number | number[]): void {
    let level = Number(!!value);
    for (const length of [ms].flat()) {
      digitalWrite(pin, level);
      clock.idleUntil(clock.micros + length * 1000);
      level ^= 1;
    }
    digitalWrite(pin, level);
  }

  function infoOf({ name, index, kind }: Gpio): object {
    // Before 2v29 there is no `negated`. The flag for it is added to the port's number instead.
    const port = kind === "virtual" ? "J" : String.fromCharCode(name.charCodeAt(0) + (kind === "negated" ? 16 : 0));
    const info = { port, num: family === "stm32" ? index % 16 : index };
    return family === "stm32"
      ? { ...info, in_addr: bitBandAddress(index, "in"), out_addr: bitBandAddress(index, "out") }
      : info;
  }

  // Like Espruino's, the constructor gives a pin that exists already, or an object that is no Pin.
  function Pin(value: unknown): object {
    return pins[typeof value === "string" ? gpios.findIndex(({ name }) => name === value) : Number(value)] ?? {};
  }

  const pins = gpios.map((gpio): object => Object.setPrototypeOf({
    valueOf: () => gpio.index,
    toString: () => gpio.name,
    toJSON: () => gpio.name,
    getInfo: () => infoOf(gpio),
    getMode: () => gpio.mode,
    mode: (mode: string) => pinMode(gpio.index, mode),
    read: () => digitalRead(gpio.index) === 1,
    write: (value: unknown) => digitalWrite(gpio.index, value),
    set: () => digitalWrite(gpio.index, 1),
    reset: () => digitalWrite(gpio.index, 0),
    pulse: (value: unknown, ms: number | number[]) => digitalPulse(gpio.index, value, ms),
    analog: () => analogRead(gpio.index),
    toggle: () => (digitalWrite(gpio.index, !gpio.level), gpio.level),
  }, Pin.prototype as object) as object);

  return {
    ...Object.fromEntries(gpios.map(({ name, index }) => [name, pins[index]])),
    LED: Pin("LED1"),
    BTN: Pin("BTN1"),
    Pin,
    digitalWrite,
    HIGH: 1,
    LOW: 0,
    digitalRead,
    digitalPulse,
    pinMode,
    shiftOut,
    getPinMode: (pin: unknown) => gpioOf(gpios, pin).mode,
    analogRead,
    analogWrite(pin: unknown, duty: number, options?: { freq?: number; soft?: boolean; forceSoft?: boolean }) {
      if (board === "esp32" && ["D25", "D26"].includes(gpioOf(gpios, pin).name) && options?.freq) {
        throw new Error("This pin is a DAC, and makes no PWM");
      }
      const gpio = gpioOf(gpios, pin);
      const isSoft = options?.forceSoft || board === "esp8266" || (options?.soft && family === "esp");
      if (!gpio.forced) gpio.setMode(isSoft ? "output" : "af_output");
      gpio.write(duty >= 1);
      Object.assign(gpio, { duty, pwmHz: duty > 0 && duty < 1 ? (options?.freq ?? 1000) : 0 });
    },
  };
}
