// The virtual microcontroller's pins.
import { pinNames, type BoardName } from "../espruino/boards";
import type { Drive, Wires } from "../sim/wires";

export interface PinOptions {
  /** Pins behind an inverter, which Espruino makes up for and a register does not. */
  negatedPins?: string[];
  /** Pins on a port expander, which no register reaches. */
  virtualPins?: string[];
}

/** Each mode, with what holds the pin while nothing drives it. */
export const MODES = new Map<unknown, Drive>(Object.entries({
  analog: "float", input: "float", input_pullup: "pull-up", input_pulldown: "pull-down", output: "float",
  opendrain: "float", opendrain_pullup: "pull-up", af_output: "float", af_opendrain: "float",
} as const));

/** One pin of the microcontroller. */
export class Gpio {
  mode = "input";
  /** False while reads and writes may change the mode by themselves. */
  forced = false;
  /** The frequency of the PWM on it, or 0. */
  pwmHz = 0;
  /** The share of the time in which that is high. */
  duty = 0;
  /** What it drives, or would as an output. */
  level = false;

  constructor(
    readonly name: string,
    readonly index: number,
    readonly kind: "plain" | "negated" | "virtual",
    private readonly wires: Wires,
  ) {}

  get isButton(): boolean {
    return this.name.startsWith("BTN");
  }

  /** Reads it as digitalRead does, which makes it an input unless pinMode has set its mode. */
  input(): boolean {
    if (!this.forced) this.setMode("input");
    return this.read();
  }

  setMode(mode: string): void {
    this.mode = mode;
    this.pwmHz = 0;
    this.write(this.level);
  }

  write(high: boolean): void {
    this.level = high;
    const driven = ["output", "af_output"].includes(this.mode) || (this.mode.startsWith("opendrain") && !high);
    this.wires.drive(this.name, driven ? (high ? "high" : "low") : (MODES.get(this.mode) as Drive));
  }

  read(): boolean {
    this.wires.sync();
    return this.wires.isHigh(this.name);
  }
}

export function createGpios(
  board: BoardName,
  wires: Wires,
  { negatedPins = [], virtualPins = [] }: PinOptions,
): Gpio[] {
  const kindOf = (name: string) => (virtualPins.includes(name)
    ? "virtual"
    : negatedPins.includes(name) ? "negated" : "plain");
  return pinNames(board).map((name, index) => new Gpio(name, index, kindOf(name), wires));
}

/** As Espruino does at boot. */
export function pullButtonsDown(gpios: Gpio[]): void {
  for (const gpio of gpios.filter(({ isButton }) => isButton)) {
    gpio.forced = true;
    gpio.setMode("input_pulldown");
  }
}

export function gpioOf(gpios: Gpio[], pin: unknown): Gpio {
  const gpio = gpios[Number(pin)] as Gpio | undefined;
  if (!gpio) throw new Error("Invalid pin");
  return gpio;
}
