import type { Pins } from "HT1621";
import { Sizes, type Bus, type Layer, type Timing } from "./bus";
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
function link(pins: Pins): FlatString | undefined {
  if (!E.nativeCall || !E.toFlatString) return;
  const words = new Uint32Array(At.Sent / 4);
  const plain = [pins.cs, pins.wr, pins.data, pins.rd].every((pin, line) => {
    if (pin === undefined) return true;
    const registers = pinRegisters(pin);
    if (!registers) return false;
    words.set(registers.slice(0, 4), At.CsLow / 4 + line * 4);
    if (line == 2) words.set(registers.slice(4), At.Input / 4);
    return true;
  });
  if (plain) return E.toFlatString(atob(routine()), new Uint8Array(words.buffer), { data: 0, count: At.End - At.Sent });
}

/** The bus in native code, or undefined where that cannot be had. */
export function thumbBus(pins: Pins, timing: Timing): Bus | undefined {
  const memory = link(pins);
  if (!memory) return;
  // The call and the views share the string, and find it afresh each time, so E.defrag() may move it.
  const run: (op: Op, a?: number, b?: number) => number = E.nativeCall(1, "int(int,int,int)", memory);
  const buffer = E.toArrayBuffer(memory);
  const start = new Uint8Array(buffer).length - At.End;
  const bytes = new Uint8Array(buffer, start + At.Bytes, Sizes.Ram);
  const cells = new Uint16Array(buffer, start + At.Cells, Sizes.Cells);
  const values = new Float64Array(buffer, start + At.Values, Sizes.Ram);
  let wired: Layer | undefined;

  return {
    sent: new Uint8Array(buffer, start + At.Sent, Sizes.Ram),
    wanted: new Uint8Array(buffer, start + At.Wanted, Sizes.Ram),
    pace() {
      const turn = measureStep(turns => run.bind(null, Op.Spin, turns), Pacing.MeasuredTurns);
      new Uint32Array(buffer, start, 3).set(
        [timing.writeHalf, timing.readHalf, Pacing.FrameGap].map(micros => Math.ceil(micros / turn)),
      );
    },
    writeFrame: (address, nibbles) => run(Op.Write, address, (values.set(nibbles), nibbles.length)),
    commandFrame: codes => run(Op.Command, (bytes.set(codes), codes.length)),
    flush: run.bind(null, Op.Flush),
    paint(layer, hold) {
      if (layer !== wired) new Uint16Array(buffer, start + At.Wiring).set((wired = layer).wiring);
      cells.set(layer.cells);
      run(hold ? Op.Paint : Op.PaintAndFlush, layer.firstGroup, layer.groups);
    },
    begin: run.bind(null, Op.Begin),
    receive(count) {
      const nibbles = new Uint8Array(count);
      run(Op.Receive, count);
      nibbles.set(bytes.subarray(0, count));
      return nibbles;
    },
  };
}
