import type { Wires } from "./wires";

/** In microseconds. Espruino's software PWM runs at 50 Hz by default, and what is slower than this counts as blinking. */
const LONGEST_PERIOD = 25_000;
const EDGES_KEPT = 5;

export interface OutputPins {
  /** Every pin's name. */
  names: string[];
  /** The wire of a pin that has a second name, as LED1 has. */
  wireOf(pin: string): string;
  /** The duty of PWM that makes no edges on the simulated wires. */
  dutyOf(wire: string): number | undefined;
}

/** What a program does with the pins that it drives. */
export class Outputs {
  /** The times of each wire's latest edges, newest first. */
  private readonly edges = new Map<string, number[]>();

  constructor(private readonly wires: Wires, private readonly pins: OutputPins) {
    wires.listen(wire => this.edges.set(wire, [wires.now(), ...this.edges.get(wire) ?? []].slice(0, EDGES_KEPT)));
  }

  /** From 0 to 1, with PWM as its duty. A pin that is not driven gives 0. */
  level(pin: string): number {
    const wire = this.pins.wireOf(pin);
    if (!this.pins.names.includes(wire)) throw new Error(`The board has no pin ${pin}`);
    return this.pins.dutyOf(wire) ?? (this.wires.isDriven(wire) ? this.measure(wire) : 0);
  }

  /** The names of the pins that are driven. */
  driven(): string[] {
    return this.pins.names.filter(wire => this.wires.isDriven(wire) || this.pins.dutyOf(wire) !== undefined);
  }

  /** A wire carries PWM if its last two periods were short and alike, and the next edge is not overdue. */
  private measure(wire: string): number {
    const isHigh = this.wires.isHigh(wire);
    const [last, middle, start, , earlier] = this.edges.get(wire) ?? [];
    const period = last - start;
    const isPwm = period <= LONGEST_PERIOD && Math.abs(start - earlier - period) < period / 10 &&
      this.wires.now() - last < period;
    return isPwm ? (isHigh ? middle - start : last - middle) / period : Number(isHigh);
  }
}
