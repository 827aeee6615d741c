import { Bytes, bytesOf, isArray } from "../natives";
import { busy, Sizes, type Bus, type Timing } from "./bus";
import { At, Op } from "./layout";
import { paceRoutine, routineOf, type Link } from "./link";
import { beforeWrite } from "./writing";

/** The bus in native code. Its views share the routine's string, and follow it when it moves. */
export function thumbBus(link: Link, timing: Timing): Bus {
  const buffer = bytesOf(link.memory);
  const values = new Float64Array(buffer, At.Values, Sizes.Ram + 1);
  // 33 zeros are too many to send, so this only empties the values.
  routineOf(link)(Op.Write, 0);

  const bus: Bus = {
    kind: "thumb",
    sent: new Bytes(buffer, At.Sent, Sizes.Ram),
    wanted: new Bytes(buffer, At.Wanted, Sizes.Ram),
    hidden: new Bytes(buffer, At.Hidden, Sizes.Ram),
    cells: new Int16Array(buffer, At.Cells, Sizes.Cells),
    hold: 0,

    write(address, nibbles) {
      if (busy || bus.onDraw || (address & 31) !== address || !(nibbles instanceof Bytes || isArray(nibbles))) beforeWrite(bus, address, nibbles);
      values.set(nibbles);
      // The routine checks the values. If it refuses them, this finds the words.
      if (!routineOf(link)(Op.Write, address)) beforeWrite(bus, address, []);
    },

    flush() {
      routineOf(link)(Op.Flush);
    },

    paint(patch, except) {
      routineOf(link)(bus.hold ? Op.Paint : Op.PaintAndFlush, patch.first, patch.count, except);
    },

    extras: () => ({
      pace() {
        paceRoutine(link, timing);
      },
      useWiring(wiring) {
        new Uint16Array(buffer, At.Wiring, Sizes.Positions).set(wiring);
      },
      commandFrame(codes) {
        new Bytes(buffer, At.Scratch, Sizes.Ram).set(codes);
        routineOf(link)(Op.Command, codes.length);
      },
      begin(id, address) {
        routineOf(link)(Op.Begin, id, address);
      },
      receive(count) {
        routineOf(link)(Op.Receive, count);
        return new Bytes(new Bytes(buffer, At.Scratch, count));
      },
    }),
  };
  return bus;
}
