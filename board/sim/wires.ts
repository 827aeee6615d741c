import type { Wiring } from "../config/profile";
import type { SimulatedChip } from "./chip";

/** What the microcontroller does with a pin. */
export type Drive = "low" | "high" | "float" | "pull-up" | "pull-down";

type Listener = (pin: string, high: boolean) => void;

const INPUTS = ["cs", "wr", "rd", "data"] as const;

/** The wires between a microcontroller's pins and any number of chips. */
export class Wires {
  private attached: { chip: SimulatedChip; wiring: Wiring; contended: boolean }[] = [];
  private readonly drives = new Map<string, Drive>();
  private readonly held = new Map<string, boolean | undefined>();
  private readonly levels = new Map<string, boolean>();
  private readonly listeners = new Set<Listener>();

  /** `now` gives the time in microseconds. */
  constructor(readonly now: () => number) {}

  attach(chip: SimulatedChip, wiring: Wiring): SimulatedChip {
    this.attached.push({ chip, wiring, contended: false });
    for (const pin of Object.values(wiring) as (string | undefined)[]) if (pin) this.settle(pin);
    return chip;
  }

  /** Unplugs a chip. */
  detach(chip: SimulatedChip): void {
    this.attached = this.attached.filter(each => each.chip !== chip);
  }

  /** Calls `listener` at each change of level, until the returned function is called. */
  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  drive(pin: string, drive: Drive): void {
    if (this.drives.get(pin) === drive) return;
    this.drives.set(pin, drive);
    this.advance();
    this.settle(pin);
    this.settleOutputs();
  }

  /** Holds a wire high or low from outside, as a button does, through resets too. Undefined lets it go. */
  hold(pin: string, high: boolean | undefined): void {
    this.held.set(pin, high);
    this.advance();
    this.settle(pin);
  }

  heldAt(pin: string): boolean | undefined {
    return this.held.get(pin);
  }

  isDriven(pin: string): boolean {
    return ["low", "high"].includes(this.drives.get(pin) ?? "");
  }

  /** A reset: every pin floats. */
  release(): void {
    for (const pin of this.drives.keys()) this.drive(pin, "float");
  }

  isHigh(pin: string): boolean {
    return this.levels.get(pin) ?? false;
  }

  /** Brings the chips, and IRQ, up to the present. */
  sync(): void {
    this.advance();
    this.settleOutputs();
  }

  /** When a chip may next change a wire by itself. */
  nextEvent(): number {
    return Math.min(...this.attached.map(({ chip }) => chip.counter.nextEvent(chip.settings)));
  }

  private advance(): void {
    const time = this.now();
    for (const { chip } of this.attached) chip.advance(time);
  }

  private settleOutputs(): void {
    for (const each of this.attached) {
      const { chip, wiring } = each;
      const drive = this.drives.get(wiring.data);
      const contended = chip.dataOut !== undefined && (drive === "low" || drive === "high");
      if (contended && !each.contended) chip.report("contention", "the chip and the microcontroller both drive DATA");
      each.contended = contended;
      this.settle(wiring.data);
      if (wiring.irq) this.settle(wiring.irq);
    }
  }

  private settle(pin: string): void {
    const high = this.resolve(pin);
    if (this.levels.get(pin) === high) return;
    this.levels.set(pin, high);
    for (const { chip, wiring } of this.attached) {
      for (const line of INPUTS) if (wiring[line] === pin) chip.input(line, high);
    }
    for (const listener of this.listeners) listener(pin, high);
  }

  private resolve(pin: string): boolean {
    const drive = this.drives.get(pin);
    if (drive === "low" || drive === "high") return drive === "high";
    const held = this.held.get(pin);
    if (held !== undefined) return held;
    let pulledUp = drive === "pull-up";
    for (const { chip, wiring } of this.attached) {
      if (wiring.data === pin && chip.dataOut !== undefined) return chip.dataOut;
      if (wiring.irq === pin && chip.irqLow) return false;
      pulledUp ||= INPUTS.some(line => wiring[line] === pin);
    }
    // A wire that nothing holds keeps its charge.
    return pulledUp || (drive !== "pull-down" && this.isHigh(pin));
  }
}
