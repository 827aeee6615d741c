import { UserError } from "../host/errors";
import type { Wires } from "./wires";

/** The name of the input that E.getTemperature() reads. */
export const TEMPERATURE = "temperature";

/** What a person can do to a board from outside: press its buttons, and change what it measures. */
export class Inputs {
  /** The pins that the program watches or reads. */
  readonly buttons = new Set<string>();
  /** The pins that it reads as analog, and TEMPERATURE, each with what it last read. */
  readonly sliders = new Map<string, number>();
  private readonly values = new Map<string, number>();
  /** Each pressed pin, with whether it was high before. */
  private readonly pressed = new Map<string, boolean>();

  /** `wireOf` gives the wire of a pin that has a second name, as BTN1 has. */
  constructor(
    private readonly wires: Wires,
    readonly wireOf: (pin: string) => string,
    private readonly receive: (port: string, text: string) => void,
  ) {}

  /** Bytes arrive on a serial port, such as "Serial1". Each character is one byte. */
  serial(port: string, text: string): void {
    if (!/^(Serial\d|Bluetooth)$/.test(port)) throw new UserError("Name a serial port first, such as Serial1 or Bluetooth.");
    if (/[^\0-\xFF]/.test(text)) throw new UserError("A serial port takes bytes, which are the characters up to \\xFF.");
    this.receive(port, text);
  }

  /** Holds a pin at the level opposite to the one at which it rests. */
  press(pin: string): void {
    const wire = this.wireOf(pin);
    if (this.pressed.has(wire)) return;
    this.pressed.set(wire, this.wires.isHigh(wire));
    this.wires.hold(wire, !this.wires.isHigh(wire));
  }

  release(pin: string): void {
    const wire = this.wireOf(pin);
    // A wire with no resistor would keep its charge, so it is taken back first.
    this.wires.hold(wire, this.pressed.get(wire));
    this.wires.hold(wire, undefined);
    this.pressed.delete(wire);
  }

  isPressed(pin: string): boolean {
    return this.pressed.has(this.wireOf(pin));
  }

  /** Sets what analogRead gives for a pin, from 0 to 1, or for "temperature" what E.getTemperature() gives. */
  set(name: string, value: number): void {
    this.values.set(this.wireOf(name), value);
    if (this.sliders.has(name)) this.sliders.set(name, value);
  }

  /** For the board: what an analog pin reads. Until it is set, that is its digital level. */
  analog(pin: string): number {
    return this.measure(pin, Number(this.wires.isHigh(pin)));
  }

  temperature(): number {
    return this.measure(TEMPERATURE, 21.5);
  }

  /** For the board, when another program starts. The values stay as they are set. */
  forgetUses(): void {
    this.buttons.clear();
    this.sliders.clear();
  }

  private measure(name: string, unset: number): number {
    const value = this.values.get(name) ?? unset;
    this.sliders.set(name, value);
    return value;
  }
}
