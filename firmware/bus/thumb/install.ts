// Puts the Thumb routine into memory, and keeps it fit to run.
import type { Pins } from "HT1621";
import { Bytes, bytesOf } from "../../natives";
import type { Timing } from "../bus";
import { clockTolerance, measureStep } from "../measure";
import { plainPin } from "../pins";
import type { ProcessorFinder, PinRegisters, Processor } from "./processor";
import { At, Op, Table } from "./layout";
import code from "./routine.s";

const enum Pacing {
  /** About 1 ms at 125 MHz. */
  MeasuredTurns = 48000,
  /** The least that a turn of the delay loop takes, on any Cortex-M0 or M4. */
  CyclesPerTurn = 3,
  /** The longest time that any model wants CS high between frames, in microseconds. */
  FrameGap = 4,
}

const enum Code {
  /** Alignment padding: the code moves by up to this many bytes, and always has as many zeros before it. */
  Slack = 3,
  /** Of its first instruction, a push. */
  FirstByte = 0xf0,
}

export type Routine = (op: Op, a?: number, b?: number, c?: number) => number;

/** A pin's registers, if they follow the pin while Espruino moves it. They are only read. @inline */
function provedRegisters(pin: Pin, findProcessor: ProcessorFinder): PinRegisters | undefined {
  const info = plainPin(pin);
  const processor = info && findProcessor(info);
  let registers = processor && processor.registersOf(info);
  for (const level of [0, 1]) {
    digitalWrite(pin, level);
    if (registers && (peek32(registers.driven) & registers.mask ? 1 : 0) != level) registers = undefined;
  }
  return registers;
}

/** The routine with its pins filled in, unless it cannot reach them as this family would. @inline */
export function installRoutine(pins: Pins, findProcessor: ProcessorFinder): FlatString | undefined {
  const table = new Int32Array(Table.End / 4);
  const builtIns: Partial<typeof E> = E;
  let canRun: unknown = builtIns.nativeCall && builtIns.toFlatString && builtIns.getAddressOf;
  let word = Table.CsLow / 4;
  for (const pin of [pins.cs, pins.wr, pins.data, pins.rd]) {
    // The espruino CLI's minifier cannot take a `break` in such a loop.
    if (canRun && pin !== undefined) {
      const registers = provedRegisters(pin, findProcessor);
      canRun = registers;
      if (registers) table.set(registers.levels, word);
      if (registers && pin === pins.data) table.set([registers.sensed, registers.mask], Table.Input / 4);
    }
    word += 4;
  }
  const parts = [new Bytes(At.End + Code.Slack), atob(code()) as string, table.buffer, new Bytes(Code.Slack)];
  return canRun ? E.toFlatString(parts) : undefined;
}

/** How far the code must slide in a string that lies at `address`. @inline */
function slideAt(address: number): number {
  return (-(At.End + Code.Slack) - address) & 3;
}

/** The offset of the table, which ends the code. @inline */
function tableOffset(bytes: Bytes, address: number): number {
  return bytes.length - (Code.Slack + Table.End) + slideAt(address);
}

/** Writes words into the table. @inline */
function setEntries(bytes: Bytes, address: number, entry: Table, words: number[]): void {
  const entries = new Int32Array(words).buffer;
  bytes.set(new Bytes(entries), tableOffset(bytes, address) + entry);
}

/** Slides the code and its table to a multiple of four. It looks for the code, so it can be cut short and run again. */
export function alignRoutine(memory: FlatString, address: number): Routine {
  const bytes = new Bytes(bytesOf(memory));
  const from = bytes.indexOf(Code.FirstByte, At.End) - Code.Slack;
  bytes.set(bytes.subarray(from, from + bytes.length - (At.End + Code.Slack)), At.End + slideAt(address));
  setEntries(bytes, address, Table.Offset, [tableOffset(bytes, address)]);
  // An odd entry point means Thumb code.
  return E.nativeCall(At.End + Code.Slack + 1 + slideAt(address), "int(int,int,int,int)", memory) as Routine;
}

/**
 * The turns of the delay loop for a WR half-period, an RD half-period and the gap between frames.
 * Interrupts make a measured turn seem long, so the processor's speed bounds it too. @inline
 */
export function turnsFor(routine: Routine, pin: PinInfo, processor: Processor, timing: Timing): number[] {
  const lengths = [0, Pacing.MeasuredTurns / 3, (2 * Pacing.MeasuredTurns) / 3, Pacing.MeasuredTurns];
  const measured = measureStep(routine, Op.Spin, 0, lengths, Pacing.MeasuredTurns);
  const turn = Math.min(measured.micros, Pacing.CyclesPerTurn / processor.mhz()) / clockTolerance(pin);
  // The counts are rounded down. The instructions around each loop take more than the turn that is lost.
  return [timing[0] / turn, timing[1] / turn, Pacing.FrameGap / turn];
}

/** @inline */
export function setTurns(memory: FlatString, address: number, turns: number[]): void {
  setEntries(new Bytes(bytesOf(memory)), address, Table.WriteTurns, turns);
}
