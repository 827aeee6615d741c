// @part buses
import { Bytes, bytesOf, isArray } from "../natives";
import { busy, Sizes, type Bus, type Timing } from "./bus";
import { At, Op } from "./layout";
import { alignRoutine, setTurns, turnsFor, type Routine } from "./install";
import type { Family } from "./processor";
import { beforeWrite } from "./writing";

/** The bus in native code. Its views share the routine's string, and follow it when it moves. @quick */
export function thumbBus(memory: FlatString, family: Family, timing: Timing): Bus {
  const buffer = bytesOf(memory);
  const values = new Float32Array(buffer, At.Values, Sizes.Ram + 1);
  const addressNow = E.getAddressOf.bind(null, memory, true);
  /** Where the string was when `call` was made. E.defrag() or a failed allocation may move it to any address. */
  let address = 0;
  let call: Routine;
  let wiredFor: object;

  /** Calls the routine, wherever it is now. The quickest calls skip this while nothing has moved. */
  const run: Routine = (op, a, b, c) => {
    if (address !== addressNow()) {
      call = alignRoutine(memory, address, addressNow());
      address = addressNow();
    }
    return call(op, a, b, c);
  };

  // 33 zeros are too many to send, so this only empties the values.
  run(Op.Write);

  const bus: Bus = {
    hold: 0,
    listener: undefined,

    paint(patch, except) {
      if (wiredFor !== patch.owner) {
        wiredFor = patch.owner;
        new Int16Array(buffer, At.Wiring, Sizes.Positions).fill(0).set(patch.owner.wiring);
      }
      (address === addressNow() ? call : run)(bus.hold ? Op.Paint : Op.PaintAndFlush, patch.first, patch.span, except);
    },

    write(start, nibbles) {
      if (busy || bus.listener || (start & 31) !== start || !(nibbles instanceof Bytes || isArray(nibbles))) beforeWrite(bus, start, nibbles);
      values.set(nibbles);
      // The routine checks the values. If it refuses them, this finds the words.
      if (!(address === addressNow() ? call : run)(Op.Write, start)) beforeWrite(bus, start, []);
    },

    flush: () => run(Op.Flush),
    sent: new Bytes(buffer, At.Sent, Sizes.Ram),
    wanted: new Bytes(buffer, At.Wanted, Sizes.Ram),
    cells: new Int16Array(buffer, At.Cells, Sizes.Cells),

    extras() {
      const scratch = new Bytes(buffer, At.Scratch, Sizes.Ram);
      return {
        hidden: new Bytes(buffer, At.Hidden, Sizes.Ram),
        pace() {
          run(Op.Spin);
          const turns = turnsFor(call, family, timing);
          setTurns(memory, address, turns);
        },
        commandFrame(codes) {
          scratch.set(codes);
          const routine = address === addressNow() ? call : run;
          routine(Op.Command, codes.length);
        },
        begin: (id, start) => (address === addressNow() ? call : run)(Op.Begin, id, start),
        receive(count) {
          (address === addressNow() ? call : run)(Op.Receive, count);
          return E.toUint8Array(scratch.subarray(0, count));
        },
      };
    },
  };
  return bus;
}
