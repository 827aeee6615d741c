// A Cortex-M4F with one stack. Cycles follow its reference manual, with no flash wait states. Anything unknown throws.
import { Alu } from "./alu";
import { hex } from "./bits";
import { Memory, RAM_BASE, type Device } from "./memory";
import { Schedule } from "./schedule";
import { SYSTEM_BASE, SystemControl } from "./system";

export const [SP, LR, PC] = [13, 14, 15];
/** The registers that an exception saves, in the order of its frame. */
const CALLER_SAVED = [0, 1, 2, 3, 12, LR];

/** The rest of the microcontroller. */
export interface Chip extends Device {
  isAsserted(irq: number): boolean;
  supervisorCall(number: number): void;
}

export interface CoreOptions {
  flash: Uint8Array;
  flashBase: number;
  ramSize: number;
  hz: number;
}

/** The processor's state, and the steps that several instructions share. */
export class Core {
  /** While an instruction runs, r[PC] is its address plus 4. */
  readonly r = new Int32Array(16);
  readonly floatBits = new Int32Array(32);
  readonly floats = new Float32Array(this.floatBits.buffer);
  readonly alu = new Alu();
  readonly time: Schedule;
  readonly system: SystemControl;
  readonly memory: Memory;
  /** The address of the next instruction. */
  next = 0;
  /** The state of an IT block: its condition and mask, or 0. */
  ifThen = 0;
  /** The GE flags, one for each byte. */
  byteFlags = 0;
  floatStatus = 0;
  usesFloats = false;
  interruptsMasked = false;
  basePriority = 0;
  isAsleep = false;
  hasEvent = false;
  lowestSp: number;

  constructor(readonly chip: Chip, { flash, flashBase, ramSize, hz }: CoreOptions) {
    const deviceAt = (address: number) => (address < SYSTEM_BASE ? chip : this.system);
    this.time = new Schedule(hz);
    this.system = new SystemControl(this.time, irq => chip.isAsserted(irq));
    this.memory = new Memory(flash, flashBase, ramSize, {
      read: (address, size) => deviceAt(address).read(address, size),
      write: (address, value, size) => deviceAt(address).write(address, value, size),
    });
    this.lowestSp = RAM_BASE + ramSize;
  }

  get status(): number {
    const { ifThen } = this;
    return this.alu.flags | ((ifThen & 3) << 25) | (1 << 24) | (this.byteFlags << 16) | ((ifThen >> 2) << 10) | (this.system.active.at(-1) ?? 0);
  }

  boot(vectorTable: number): void {
    this.system.vectorTable = vectorTable;
    this.r[SP] = this.memory.read32(vectorTable);
    this.next = this.memory.read32(vectorTable + 4) & ~1;
  }

  /** The most stack, in bytes, that was in use since the last call. */
  takeStackUse(): number {
    const top = this.memory.read32(this.system.vectorTable);
    const used = top - this.lowestSp;
    this.lowestSp = top;
    return used;
  }

  fault(what: string): never {
    throw new Error(`The emulated processor has faulted: ${what} at ${hex(this.r[PC] - 4)}, called from ${hex(this.r[LR])}`);
  }

  unknown(...halves: number[]): never {
    return this.fault(`instruction ${halves.map(hex).join(" ")}`);
  }

  /** An access to several words faults unless it is aligned. */
  aligned(address: number): number {
    return address & 3 ? this.fault(`unaligned access to ${hex(address)}`) : address;
  }

  /** A branch through a register. The addresses at the very top end an exception. */
  jump(target: number): void {
    this.time.spent += 2;
    if (!(target & 1)) this.fault(`branch to ARM code at ${hex(target)}`);
    if (target >= 0) this.next = target & ~1;
    else this.leaveException(target);
  }

  storeMany(address: number, list: number): void {
    this.aligned(address);
    for (let index = 0; list; index++, list >>= 1) {
      if (!(list & 1)) continue;
      this.memory.write32(address, this.r[index]);
      address = (address + 4) | 0;
      this.time.spent++;
    }
  }

  loadMany(address: number, list: number): void {
    this.aligned(address);
    for (let index = 0; list; index++, list >>= 1) {
      if (!(list & 1)) continue;
      const value = this.memory.read32(address);
      address = (address + 4) | 0;
      this.time.spent++;
      if (index === PC) this.jump(value);
      else this.r[index] = value;
    }
  }

  /** NOP, YIELD, WFE, WFI and SEV, numbered 0 to 4. */
  hint(number: number): void {
    if (number === 3 || (number === 2 && !this.hasEvent)) {
      this.isAsleep = true;
      this.time.endBurst();
    }
    if (number === 2 || number === 4) this.hasEvent = number === 4;
  }

  enterException(exception: number): void {
    const { r, memory, system } = this;
    const padding = r[SP] & 4;
    const floats = this.usesFloats ? [...this.floatBits.subarray(0, 16), this.floatStatus, 0] : [];
    const frame = [...CALLER_SAVED.map(index => r[index]), this.next, this.status | (padding << 7), ...floats];
    r[SP] -= padding + 4 * frame.length;
    frame.forEach((word, index) => memory.write32(r[SP] + 4 * index, word));
    r[LR] = 0xffffffe1 | (this.usesFloats ? 0 : 16) | (system.active.length ? 0 : 8);
    this.usesFloats = false;
    this.ifThen = 0;
    this.hasEvent = true;
    this.time.spent += 12;
    system.activate(exception);
    this.next = memory.read32(system.vectorTable + 4 * exception) & ~1;
  }

  private leaveException(code: number): void {
    const { r } = this;
    const pop = () => {
      r[SP] += 4;
      return this.memory.read32(r[SP] - 4);
    };
    for (const index of CALLER_SAVED) r[index] = pop();
    this.next = pop() & ~1;
    const status = pop();
    this.usesFloats = !(code & 16);
    if (this.usesFloats) {
      for (let index = 0; index < 16; index++) this.floatBits[index] = pop();
      this.floatStatus = pop();
      pop();
    }
    r[SP] += (status >> 7) & 4;
    this.alu.flags = status;
    this.byteFlags = (status >> 16) & 15;
    this.ifThen = ((status >> 25) & 3) | ((status >> 8) & 0xfc);
    this.system.deactivate();
    this.time.spent += 10;
    this.time.endBurst();
  }
}
