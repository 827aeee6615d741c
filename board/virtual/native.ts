import { RP2040 } from "rp2040js";
import type { Clock } from "./clock";
import type { Register } from "./registers";

const STACK_TOP = 0x20000100;
const STACK_BYTES = 256;
const RETURN_ADDRESS = 0x1000;
const MAX_INSTRUCTIONS = 5_000_000;
const SAVED_REGISTERS = [4, 5, 6, 7, 8, 9, 10, 11];

/** Where a routine runs: its own bytes at `base`, a small stack, and the GPIO registers. */
export interface NativeCall {
  memory: DataView;
  base: number;
  registers: Map<number, Register>;
  clock: Clock;
}

/** rp2040js's Cortex-M0+ core on a bus that refuses every other address. */
class Processor extends RP2040 {
  call?: NativeCall;
  private readonly stack = new DataView(new ArrayBuffer(STACK_BYTES));
  /** Where the last `locate` found its address. */
  private offset = 0;

  override readUint8(address: number): number {
    return this.locate(address, 1).getUint8(this.offset);
  }

  override readUint16(address: number): number {
    return this.locate(address, 2).getUint16(this.offset, true);
  }

  override readUint32(address: number): number {
    // The core reads its reset vector while it is being built.
    if (!this.call) return 0;
    return this.call.registers.get(address >>> 0)?.read?.() ?? this.locate(address, 4).getUint32(this.offset, true);
  }

  override writeUint8(address: number, value: number): void {
    this.locate(address, 1).setUint8(this.offset, value);
  }

  override writeUint16(address: number, value: number): void {
    this.locate(address, 2).setUint16(this.offset, value, true);
  }

  override writeUint32(address: number, value: number): void {
    if (!this.call) return;
    const register = this.call.registers.get(address >>> 0);
    if (register?.write) register.write(value);
    else this.locate(address, 4).setUint32(this.offset, value, true);
  }

  private locate(address: number, size: number): DataView {
    const { memory, base } = this.call as NativeCall;
    if (address % size === 0) {
      this.offset = address - base;
      if (this.offset >= 0 && this.offset + size <= memory.byteLength) return memory;
      this.offset = address - STACK_TOP + STACK_BYTES;
      if (this.offset >= 0 && this.offset + size <= STACK_BYTES) return this.stack;
    }
    throw new Error(`Hard fault: native code touched ${size} bytes at 0x${(address >>> 0).toString(16)}`);
  }
}

/** `subs r2, #1` and a `bhi` back to it. A turn that branches takes three cycles. */
const DELAY_LOOP = { subtract: 0x3a01, branch: 0xd8fd, counter: 2, cyclesPerTurn: 3 };

/** At the start of a delay loop, this leaves only its last turn to run. Returns the cycles of the others. */
function skipDelay(processor: Processor): number {
  const { PC, registers } = processor.core;
  if (processor.readUint16(PC & ~1) !== DELAY_LOOP.subtract || processor.readUint16((PC & ~1) + 2) !== DELAY_LOOP.branch) {
    return 0;
  }
  const turns = Math.max(registers[DELAY_LOOP.counter] - 1, 0);
  registers[DELAY_LOOP.counter] -= turns;
  return turns * DELAY_LOOP.cyclesPerTurn;
}

let shared: Processor | undefined;

/** Calls Thumb code with integer arguments, spending its cycles on the clock. Throws where hardware would fault. */
export function runThumb(call: NativeCall, entry: number, values: number[]): number {
  if ((call.base + entry) % 2 === 0) throw new Error("Hard fault: a Thumb address must be odd");
  const processor = (shared ??= new Processor());
  const { core } = processor;
  processor.call = call;
  core.registers.set(values);
  for (const index of SAVED_REGISTERS) core.registers[index] = 0xdead0000 + index;
  core.SP = STACK_TOP;
  core.LR = RETURN_ADDRESS | 1;
  core.PC = call.base + entry - 1;
  for (let count = 0; (core.PC & ~1) !== RETURN_ADDRESS; count++) {
    if (count > MAX_INSTRUCTIONS) throw new Error("Native code did not return");
    call.clock.spend(skipDelay(processor) + core.executeInstruction());
  }
  if (core.SP !== STACK_TOP || SAVED_REGISTERS.some(index => core.registers[index] !== 0xdead0000 + index)) {
    throw new Error("Native code did not restore its caller's registers");
  }
  return core.registers[0] | 0;
}
