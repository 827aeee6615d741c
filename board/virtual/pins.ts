import { PIN_NAMES, type Family } from "../config/hardware";
import type { PinOptions } from "../entry";
import type { Drive, Wires } from "../sim/wires";
import type { Clock } from "./clock";
import { flatten } from "./data";
import { bitBandAddress } from "./registers";

/** What the real interpreter spends on an RP2040, in cycles. */
const COST = { call: 7000, callFromForEach: 1300, pin: 70, shiftOutStep: 150 };

const INPUT_DRIVES: Record<string, Drive | undefined> = { input_pullup: "pull-up", input_pulldown: "pull-down" };

/** One pin of the microcontroller. */
export class Gpio {
  mode = "input";
  /** False while reads and writes may change the mode by themselves. */
  forced = false;
  /** The frequency of the PWM on it, or 0. */
  pwmHz = 0;
  private level = false;

  constructor(readonly name: string, readonly index: number, readonly kind: "plain" | "negated" | "virtual", private readonly wires: Wires) {}

  setMode(mode: string): void {
    this.mode = mode;
    this.write(this.level);
  }

  write(high: boolean): void {
    this.level = high;
    const driven = this.mode === "output" || (this.mode.startsWith("opendrain") && !high);
    this.wires.drive(this.name, driven ? (high ? "high" : "low") : (INPUT_DRIVES[this.mode] ?? "float"));
  }

  read(): boolean {
    this.wires.sync();
    return this.wires.isHigh(this.name);
  }
}

export function createGpios(family: Family, wires: Wires, { negatedPins = [], virtualPins = [] }: PinOptions): Gpio[] {
  const kindOf = (name: string) => (virtualPins.includes(name) ? "virtual" : negatedPins.includes(name) ? "negated" : "plain");
  return [...PIN_NAMES[family], "LED1", "LED2", "LED3", "BTN1"].map((name, index) => new Gpio(name, index, kindOf(name), wires));
}

export function gpioOf(gpios: Gpio[], pin: unknown): Gpio {
  const gpio = gpios[Number(pin)] as Gpio | undefined;
  if (!gpio) throw new Error("Invalid pin");
  return gpio;
}

/** Espruino's pin objects and pin functions, by their global names. */
export function pinGlobals(gpios: Gpio[], family: Family, clock: Clock): Record<string, unknown> {
  const list = (pins: unknown) => (Array.isArray(pins) ? pins : [pins]).map(pin => gpioOf(gpios, pin));

  /** The last pin takes bit 0, and is written first. */
  function writeAll(targets: Gpio[], value: number): void {
    for (let bit = 0; bit < targets.length; bit++) {
      const gpio = targets[targets.length - 1 - bit];
      clock.spend(COST.pin);
      gpio.pwmHz = 0;
      if (!gpio.forced) gpio.mode = "output";
      gpio.write(((value >> bit) & 1) === 1);
    }
  }

  function digitalWrite(pins: unknown, value: unknown, index?: number): void {
    clock.spend(index === undefined ? COST.call : COST.callFromForEach);
    writeAll(list(pins), Array.isArray(pins) ? Number(value) : Number(!!value));
  }

  function digitalRead(pins: unknown): number {
    clock.spend(COST.call);
    return list(pins).reduce((value, gpio) => {
      if (!gpio.forced) gpio.setMode("input");
      return value * 2 + Number(gpio.read());
    }, 0);
  }

  function pinMode(pin: unknown, mode?: string, automatic?: boolean): void {
    const gpio = gpioOf(gpios, pin);
    clock.spend(COST.call);
    gpio.forced = mode !== undefined && mode !== "auto" && !automatic;
    if (mode !== undefined && mode !== "auto") gpio.setMode(mode);
  }

  function shiftOut(pins: unknown, options: { clk?: unknown; repeat?: number } | undefined, data: unknown): void {
    const targets = list(pins);
    clock.spend(COST.call);
    for (const value of flatten(data)) {
      for (let turn = 0; turn < (options?.repeat ?? 1); turn++) {
        clock.spend(COST.shiftOutStep);
        writeAll(targets, value >> (turn * targets.length));
        if (options?.clk !== undefined) for (const level of [1, 0]) writeAll(list(options.clk), level);
      }
    }
  }

  function infoOf({ name, index, kind }: Gpio): object {
    const info = { port: kind === "virtual" ? "V" : name[0], num: family === "stm32" ? index % 16 : index, negated: kind === "negated" || undefined };
    return family === "stm32" ? { ...info, in_addr: bitBandAddress(index, "in"), out_addr: bitBandAddress(index, "out") } : info;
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
    toggle: () => digitalWrite(gpio.index, !gpio.read()),
  }, Pin.prototype as object) as object);

  return {
    ...Object.fromEntries(gpios.map(({ name, index }) => [name, pins[index]])),
    LED: Pin("LED1"),
    BTN: Pin("BTN1"),
    Pin,
    digitalWrite,
    digitalRead,
    pinMode,
    shiftOut,
    getPinMode: (pin: unknown) => gpioOf(gpios, pin).mode,
    analogRead: (pin: unknown) => Number(gpioOf(gpios, pin).read()),
    analogWrite(pin: unknown, duty: number, options?: { freq?: number }) {
      gpioOf(gpios, pin).pwmHz = duty > 0 && duty < 1 ? (options?.freq ?? 1000) : 0;
    },
  };
}
