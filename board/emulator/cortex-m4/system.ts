import { bit, wordOf } from "./bits";
import { RegisterFile, type Device } from "./memory";
import type { Schedule } from "./schedule";

export const SYSTEM_BASE = 0xe0000000;
/** Exceptions below this number are the processor's own. The rest are the chip's IRQs. */
export const FIRST_IRQ = 16;
const SYSTICK_EXCEPTION = 15;

/** Offsets in the system control space. */
const SCS = {
  base: 0xe000e000, tickControl: 0x10, tickLoad: 0x14, tickValue: 0x18,
  setEnable: 0x100, clearEnable: 0x180, setPending: 0x200, clearPending: 0x280, flagsEnd: 0x300, irqPriority: 0x400, irqPriorityEnd: 0x4f0,
  state: 0xd04, vectorTable: 0xd08, resetControl: 0xd0c, systemPriority: 0xd18, systemPriorityEnd: 0xd24,
};

/** The interrupt controller and SysTick. */
export class SystemControl implements Device {
  vectorTable = 0;
  wantsReset = false;
  /** The exceptions being handled, the innermost last. */
  readonly active: number[] = [];
  readonly priority = new Uint8Array(256);
  private readonly pending = new Set<number>();
  private readonly enabled = new Uint8Array(256).fill(1, 0, FIRST_IRQ);
  private readonly others = new RegisterFile();
  private readonly tick = { control: 0, load: 0, zeroAt: 0 };

  /** `isAsserted` tells whether the chip still holds an IRQ's line. */
  constructor(private readonly time: Schedule, private readonly isAsserted: (irq: number) => boolean) {}

  /** Makes an IRQ pending if its line is held and it is not being handled. */
  check(irq: number): void {
    if (this.isAsserted(irq) && !this.active.includes(FIRST_IRQ + irq)) this.pend(FIRST_IRQ + irq);
  }

  pend(exception: number): void {
    this.pending.add(exception);
    this.time.endBurst();
  }

  /** The pending exception that may interrupt what runs now, or 0. */
  mostUrgent(basePriority: number): number {
    let level = basePriority || 256;
    let best = 0;
    for (const exception of this.active) level = Math.min(level, this.priority[exception]);
    for (const exception of this.pending) {
      const priority = this.priority[exception];
      if (!this.enabled[exception] || priority > level || (priority === level && exception > best)) continue;
      best = exception;
      level = priority;
    }
    return best;
  }

  activate(exception: number): void {
    this.pending.delete(exception);
    this.active.push(exception);
  }

  deactivate(): void {
    const exception = this.active.pop() ?? 0;
    if (exception >= FIRST_IRQ) this.check(exception - FIRST_IRQ);
  }

  read(address: number): number {
    const offset = address - SCS.base;
    const { control, load, zeroAt } = this.tick;
    const first = FIRST_IRQ + (offset & 0x7c) * 8;
    if (offset === SCS.tickControl) return control;
    if (offset === SCS.tickLoad) return load;
    if (offset === SCS.tickValue) return control & 1 ? (load + 1 - (Math.floor((this.time.cycles - zeroAt) / this.cyclesPerTick) % (load + 1))) % (load + 1) : 0;
    if (offset >= SCS.setEnable && offset < SCS.setPending) return wordOf(index => this.enabled[first + index]);
    if (offset >= SCS.setPending && offset < SCS.flagsEnd) return wordOf(index => this.pending.has(first + index));
    if (offset === SCS.state) return this.active.at(-1) ?? 0;
    if (offset === SCS.vectorTable) return this.vectorTable;
    const exception = exceptionOfPriority(offset);
    return exception === undefined ? this.others.get(address) : this.priority[exception];
  }

  write(address: number, value: number, size: number): void {
    const offset = address - SCS.base;
    const exception = exceptionOfPriority(offset);
    this.time.endBurst();
    if (exception !== undefined) for (let index = 0; index < size; index++) this.priority[exception + index] = value >> (8 * index);
    else if (offset === SCS.tickControl || offset === SCS.tickValue) this.restartTick(offset === SCS.tickControl ? value : undefined);
    else if (offset === SCS.tickLoad) this.tick.load = value & 0xffffff;
    else if (offset >= SCS.setEnable && offset < SCS.flagsEnd) this.writeFlags(offset, value);
    else if (offset === SCS.vectorTable) this.vectorTable = value;
    else if (offset === SCS.resetControl && value & 4) this.wantsReset = true;
    else this.others.set(address, value);
  }

  private get cyclesPerTick(): number {
    return this.tick.control & 4 ? 1 : 8;
  }

  private writeFlags(offset: number, mask: number): void {
    for (let index = 0; index < 32; index++) {
      const irq = (offset & 0x7c) * 8 + index;
      if (!bit(mask, index)) continue;
      if (offset < SCS.setPending) this.enabled[FIRST_IRQ + irq] = offset < SCS.clearEnable ? 1 : 0;
      else if (offset < SCS.clearPending) this.pend(FIRST_IRQ + irq);
      else if (!this.isAsserted(irq)) this.pending.delete(FIRST_IRQ + irq);
    }
  }

  /** With no `control`, the counter's value was written, which clears it. */
  private restartTick(control?: number): void {
    const { tick, time } = this;
    if (control === undefined || !(tick.control & 1)) tick.zeroAt = time.cycles;
    tick.control = control ?? tick.control;
    const period = (tick.load + 1) * this.cyclesPerTick;
    const wrap = () => {
      tick.zeroAt += period;
      this.pend(SYSTICK_EXCEPTION);
      time.set(tick, tick.zeroAt + period, wrap);
    };
    if ((tick.control & 3) === 3) time.set(tick, tick.zeroAt + period, wrap);
    else time.cancel(tick);
  }
}

function exceptionOfPriority(offset: number): number | undefined {
  if (offset >= SCS.irqPriority && offset < SCS.irqPriorityEnd) return FIRST_IRQ + offset - SCS.irqPriority;
  return offset >= SCS.systemPriority && offset < SCS.systemPriorityEnd ? 4 + offset - SCS.systemPriority : undefined;
}
