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
  /** Pins whose wires touch, each with all those that it is one with. */
  private readonly joins = new Map<string, string[]>();
  private readonly stuck = new Map<string, boolean>();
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

  /** Has the wires on two pins change places. */
  swap(one: string, other: string): void {
    this.rewire(pin => (pin === one ? other : pin === other ? one : pin));
  }

  /** Pulls a wire off its pin. The chip's end is left to the chip's own pull-up. */
  loosen(pin: string): void {
    this.rewire(each => (each === pin ? `loose ${pin}` : each));
  }

  /** Lets two wires touch. Where they disagree, low wins. */
  join(one: string, other: string): void {
    const all = [...this.joinedTo(one), ...this.joinedTo(other)];
    for (const pin of all) this.joins.set(pin, all);
    this.settle(one);
  }

  /** Shorts a wire to the supply or to ground, which no pin can overcome. */
  stick(pin: string, high: boolean): void {
    this.stuck.set(pin, high);
    this.settle(pin);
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

  get isBetweenFrames(): boolean {
    return this.attached.every(({ wiring }) => this.isHigh(wiring.cs));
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

  private joinedTo(pin: string): string[] {
    return this.joins.get(pin) ?? [pin];
  }

  private rewire(moved: (pin: string) => string): void {
    for (const each of this.attached) {
      const lines = Object.entries(each.wiring).filter(([, pin]) => pin) as [keyof Wiring, string][];
      each.wiring = { ...each.wiring, ...Object.fromEntries(lines.map(([line, pin]) => [line, moved(pin)])) };
      for (const [line, pin] of lines) {
        const before = this.isHigh(pin);
        for (const end of [pin, moved(pin)]) this.settle(end);
        if (line !== "irq" && this.isHigh(moved(pin)) !== before) each.chip.input(line, !before);
      }
    }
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
    const joined = this.joins.get(pin);
    if (!joined) return this.setLevel(pin, this.forcedLevel(pin) ?? this.restingLevel(pin));
    const forced = joined.map(each => this.forcedLevel(each)).filter(level => level !== undefined);
    const high = forced.length ? !forced.includes(false) : joined.some(each => this.restingLevel(each));
    for (const each of joined) this.setLevel(each, high);
  }

  private setLevel(pin: string, high: boolean): void {
    if (this.levels.get(pin) === high) return;
    this.levels.set(pin, high);
    for (const { chip, wiring } of this.attached) {
      for (const line of INPUTS) if (wiring[line] === pin) chip.input(line, high);
    }
    for (const listener of this.listeners) listener(pin, high);
  }

  /** The level at which something holds a wire, if anything does. */
  private forcedLevel(pin: string): boolean | undefined {
    const drive = this.drives.get(pin);
    const outside = this.stuck.get(pin) ?? (drive === "low" || drive === "high" ? drive === "high" : this.held.get(pin));
    if (outside !== undefined) return outside;
    for (const { chip, wiring } of this.attached) {
      if (wiring.data === pin && chip.dataOut !== undefined) return chip.dataOut;
      if (wiring.irq === pin && chip.irqLow) return false;
    }
    return undefined;
  }

  /** The chip has a pull-up on each input. A wire with no resistor keeps its charge. */
  private restingLevel(pin: string): boolean {
    const drive = this.drives.get(pin);
    const isPulledUp = drive === "pull-up" || this.attached.some(({ wiring }) => INPUTS.some(line => wiring[line] === pin));
    return isPulledUp || (drive !== "pull-down" && this.isHigh(pin));
  }
}
