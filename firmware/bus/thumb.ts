import type { Pins } from "HT1621";
import { addMethods } from "../methods";
import { Bytes, bytesOf, isArray, Words } from "../natives";
import { busy, refuseWrite, Sizes, type Bus, type Timing, type Wired } from "./bus";
import { At, Op } from "./layout";
import { measureStep } from "./measure";
import { pinRegisters } from "./registers";
import routine from "./routine.s";

const enum Pacing {
  /** About 1 ms at 125 MHz. */
  MeasuredTurns = 48000,
  /** The longest time that any model wants CS high between frames, in microseconds. */
  FrameGap = 4,
}

/** The routine with its pins filled in, in one flat string; undefined if it cannot run here. */
export function linkRoutine(pins: Pins): FlatString | undefined {
  const lines = [pins.cs, pins.wr, pins.data, pins.rd].map(pin => (pin === undefined ? [0, 0, 0, 0] : pinRegisters(pin)));
  if (!E.nativeCall || !E.toFlatString || !lines.every(Boolean)) return;
  const levels = lines.map(registers => registers!.slice(0, 4)).concat([lines[2]!.slice(4)]);
  const table = levels.map(words => words.map(word => [word, word >> 8, word >> 16, word >> 24]));
  return E.toFlatString(atob(routine()) as string, { data: 0, count: At.CsLow }, table, { data: 0, count: At.End - At.Sent });
}

/** The bus in native code. */
export function thumbBus(memory: FlatString, timing: Timing): Bus {
  // The call and the views share the string, and find it afresh each time, so E.defrag() may move it.
  const run = E.nativeCall(1, "int(int,int,int)", memory) as (op: Op, a?: number, b?: number) => number;
  const buffer = bytesOf(memory);
  const start = new Bytes(buffer).length - At.End;
  const scratch = new Bytes(buffer, start + At.Scratch, Sizes.Ram);
  const setValues = scratch.set.bind(new Float64Array(buffer, start + At.Values, Sizes.Ram + 1));
  let loaded: Wired | undefined;
  // 33 zeros are too many to send, so this only empties the values.
  run(Op.Write);

  return addMethods({
    kind: "thumb",
    sent: new Bytes(buffer, start + At.Sent, Sizes.Ram),
    wanted: new Bytes(buffer, start + At.Wanted, Sizes.Ram),
    cells: new Words(buffer, start + At.Scratch, Sizes.Cells),
    flush: run.bind(null, Op.Flush),
    begin: run.bind(null, Op.Begin),
  } satisfies Partial<Bus>, {
    pace() {
      // Each count fits the low half of its word.
      const turn = measureStep(turns => run.bind(null, Op.Spin, turns), Pacing.MeasuredTurns);
      new Words(buffer, start).set([timing[0], 0, timing[1], 0, Pacing.FrameGap].map(micros => micros && micros / turn + 1));
    },
    write(address, nibbles) {
      if (busy || (address & 31) !== address || !(isArray(nibbles) || nibbles instanceof Bytes) ||
        (setValues(nibbles), !run(Op.Write, address))) refuseWrite(address);
    },
    commandFrame(codes) {
      scratch.set(codes);
      run(Op.Command, codes.length);
    },
    paint(row, hold, only) {
      // Rows are compared, since Espruino would compare two typed arrays as text.
      if (row !== loaded) new Words(buffer, start + At.Wiring).set((loaded = row).wiring);
      run(Op.Paint, hold, only);
    },
    receive(count) {
      const nibbles = new Bytes(count);
      run(Op.Receive, count);
      nibbles.set(scratch);
      return nibbles;
    },
  } satisfies Partial<Bus>);
}
