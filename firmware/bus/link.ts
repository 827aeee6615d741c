// @part setup
// Puts the Thumb routine into memory, and keeps it fit to run.
import type { Pins } from "HT1621";
import { Bytes, bytesOf } from "../natives";
import type { Timing } from "./bus";
import { At, Op, Table } from "./layout";
import { measureStep } from "./measure";
import { clockTolerance, familyOf, processorMhz, registersOf, type Family, type PinRegisters } from "./processor";
import code from "./routine.s";

const enum Pacing {
  /** About 1 ms at 125 MHz. */
  MeasuredTurns = 48000,
  /** The least that a turn of the delay loop takes, on any Cortex-M0 or M4. */
  CyclesPerTurn = 3,
  /** The longest time that any model wants CS high between frames, in microseconds. */
  FrameGap = 4,
}

/** Room for the code to slide to a multiple of four. */
const enum Slack {
  Bytes = 3,
}

export type Routine = (op: Op, a?: number, b?: number, c?: number) => number;

export interface Link {
  memory: FlatString;
  family: Family;
  /** The offset of the code in the string. */
  start: number;
  /** The string's address when `call` was made. */
  address?: number;
  call?: Routine;
}

/** The routine, ready to call. E.defrag() or a failed allocation may have moved it to any address. @inline */
export function routineOf(link: Link): Routine {
  return link.address === E.getAddressOf(link.memory, true) ? link.call! : alignRoutine(link);
}

/** A pin's registers, if they follow the pin while Espruino moves it. They are only read. @inline */
function provedRegisters(pin: Pin, family: Family): PinRegisters | undefined {
  let registers = registersOf(pin, family);
  for (const level of [0, 1]) {
    if (registers) digitalWrite(pin, level);
    if (registers && (peek32(registers.output) & registers.mask ? 1 : 0) != level) registers = undefined;
  }
  return registers;
}

/** The routine with its pins filled in; undefined if it cannot run here. All lines must be high, and end so. */
export function linkRoutine(pins: Pins): Link | undefined {
  if (!E.nativeCall || !E.toFlatString || !E.getAddressOf) return;
  const family = familyOf(pins.cs);
  const table = new Uint32Array(Table.End / 4);
  let word = Table.CsLow / 4;
  for (const pin of [pins.cs, pins.wr, pins.data, pins.rd]) {
    if (pin === undefined) break;
    const registers = provedRegisters(pin, family);
    digitalWrite(pin, 1);
    if (!registers) return;
    table.set(registers.levels, word);
    if (pin === pins.data) table.set([registers.input, registers.mask], Table.Input / 4);
    word += 4;
  }
  const memory = E.toFlatString({ data: 0, count: At.End }, atob(code()) as string, new Bytes(table.buffer), { data: 0, count: Slack.Bytes });
  return memory && { memory, family, start: At.End };
}

/** The offset of the table in the string. @inline */
function tableOffset(link: Link, bytes: Bytes): number {
  return bytes.length - Slack.Bytes - Table.End + link.start - At.End;
}

/** Writes a number under 65,536 into the table. */
function setEntry(link: Link, entry: Table, value: number): void {
  const bytes = new Bytes(bytesOf(link.memory));
  bytes.set([value, value >> 8], tableOffset(link, bytes) + entry);
}

/** Slides the code and its table to a multiple of four, wherever the string is now. */
export function alignRoutine(link: Link): Routine {
  const buffer = bytesOf(link.memory);
  const bytes = new Bytes(buffer);
  link.address = E.getAddressOf(link.memory, true);
  const start = At.End + (-link.address & 3);
  bytes.set(new Bytes(buffer, link.start, bytes.length - At.End - Slack.Bytes), start);
  link.start = start;
  setEntry(link, Table.Offset, tableOffset(link, bytes));
  // An odd entry point means Thumb code.
  link.call = E.nativeCall(start + 1, "int(int,int,int,int)", link.memory) as Routine;
  return link.call;
}

/** Sets the turns of the delay loop. Interrupts make a measured turn seem long, so the processor's speed bounds it too. */
export function paceRoutine(link: Link, timing: Timing): void {
  const routine = routineOf(link);
  const measured = measureStep(turns => routine.bind(null, Op.Spin, turns), Pacing.MeasuredTurns);
  const turn = Math.min(measured.micros, Pacing.CyclesPerTurn / processorMhz(link.family)) / clockTolerance(link.family);
  // The counts are rounded down. The instructions around each loop take more than the turn that is lost.
  setEntry(link, Table.WriteTurns, timing[0] / turn);
  setEntry(link, Table.ReadTurns, timing[1] / turn);
  setEntry(link, Table.GapTurns, Pacing.FrameGap / turn);
}
