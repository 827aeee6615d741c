import type * as Api from "HT1621";
import { busy, FrameId, Sizes, useBus, type Bus } from "../bus/bus";
import { nibbleWave } from "../bus/waveform";
import { check, checkFunction, checkRange } from "../check";
import { addMethods } from "../methods";

export type Reading = Pick<Api.Chip, "read" | "modify" | "verify">;

/** The methods of a chip that need RD. */
export function readingMethods(bus: Bus, lines: Api.Pins): Reading {
  const reader = addMethods({}, {
    /** Runs `body` inside a frame, and ends the frame whatever it does. */
    inFrame<T>(id: FrameId, address: number, count: number, body: (count: number) => T): T {
      if (busy || lines.rd === undefined || (address & 31) !== address || ((count - 1) & 31) + 1 !== count || address + count > Sizes.Ram) {
        useBus();
        check(lines.rd !== undefined, "pins.rd", "given in order to read");
        checkRange(count, "count", 1, Sizes.Ram - checkRange(address, "address", 0, 31));
      }
      bus.begin(id, address);
      try {
        pinMode(lines.data, "input_pullup");
        return body(count);
      } finally {
        // CS rises first, so that the chip has let go of DATA before it is driven.
        digitalWrite([lines.data, lines.cs], 3);
        pinMode(lines.data, "output");
        useBus(false);
      }
    },
    read(address: number, count: number): Uint8Array {
      return reader.inFrame(FrameId.Read, address, count, bus.receive);
    },
    modify(address: number, count: number, fn: (nibble: number, address: number) => number): void {
      checkFunction(fn, "fn");
      reader.inFrame(FrameId.Write, address, count, () => {
        for (useBus(true); count--; address++) {
          pinMode(lines.data, "input_pullup");
          const nibble = checkRange(fn(bus.receive(1)[0], address), "fn's result", 0, 15);
          // WR falls first, which makes the chip let go. In automatic mode the same call then drives DATA.
          pinMode(lines.data, "input_pullup", true);
          const wave = /*@__INLINE__*/ nibbleWave(nibble);
          wave.forEach((digitalWrite as PinWriter).bind(null, [lines.data, lines.wr]));
          bus.sent[address] = bus.wanted[address] = nibble;
        }
      });
    },
    verify(): boolean {
      if ("" + reader.read(0, Sizes.Ram) != "" + bus.sent) return false;
      // An unconnected DATA line reads as all ones or all zeros too. Then only a bit that changes proves a chip.
      if (E.sum(bus.sent) % (15 * Sizes.Ram)) return true;
      const shown = bus.sent[31];
      const wanted = bus.wanted[31];
      bus.write(31, [shown ^ 8]);
      const answer = reader.read(31, 1)[0];
      bus.write(31, [shown]);
      bus.wanted[31] = wanted;
      return answer == (shown ^ 8);
    },
  });
  return reader;
}
