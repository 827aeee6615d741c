// The bus in native code.
import type { Pins } from "HT1621";
import { Bytes, bytesOf, isArray, translate } from "../../natives";
import { Sizes, type Bus, type BusExtras, type Timing } from "../bus";
import type { ProcessorFinder } from "./processor";
import { alignRoutine, installRoutine, setTurns, turnsFor, type Routine } from "./install";
import { At, Op } from "./layout";

export function thumb(pins: Pins, timing: Timing, finders: ProcessorFinder[]): Bus | undefined {
  for (const findProcessor of finders) {
    const memory = installRoutine(pins, findProcessor);
    if (memory) return busAround(memory, pins.cs, findProcessor, timing);
  }
}

/** Its views share the routine's string, and follow it when it moves. */
function busAround(memory: FlatString, anyPin: Pin, findProcessor: ProcessorFinder, timing: Timing): Bus {
  const buffer = bytesOf(memory);
  const values = new Float32Array(buffer, At.Values, Sizes.Ram);
  const words = new Uint16Array(buffer, At.Scratch, Sizes.Ram);
  // A local name is found sooner than a built-in one.
  const addressOf = E.getAddressOf;
  /** Where the string was when `call` was made. E.defrag() or a failed allocation may move it to any address. */
  let address = 0;
  let call: Routine;
  let wiredFor: object | undefined;

  /** The routine, wherever it is now. @inline */
  function routine(): Routine {
    return address === addressOf(memory, true) ? call : extras().realign();
  }

  const extras = (): BusExtras & { realign(): Routine } => ({
    realign() {
      address = 0;
      call = alignRoutine(memory, addressOf(memory, true));
      address = addressOf(memory, true);
      return call;
    },
    pace() {
      const info = anyPin.getInfo()!;
      const turns = turnsFor(routine(), info, findProcessor(info)!, timing);
      setTurns(memory, address, turns);
    },
    resendAll: () => routine()(Op.ResendAll),
    flushInstead(ram) {
      new Int32Array(buffer, At.Scratch, Sizes.Groups).set(ram);
      routine()(Op.FlushScratch);
    },
    commandFrame(codes) {
      new Bytes(buffer, At.Scratch, Sizes.Ram).set(codes);
      routine()(Op.Command, codes.length);
    },
    begin: (id, start) => routine()(Op.Begin, id, start),
    receive(count) {
      routine()(Op.Receive, count);
      return E.toUint8Array(new Bytes(buffer, At.Scratch, count));
    },
  });

  return {
    applyPatch(patch, hold) {
      if (wiredFor !== patch.owner) {
        wiredFor = undefined;
        new Int16Array(buffer, At.SegmentMap, Sizes.Positions).fill(0).set(patch.owner.segmentMap);
        wiredFor = patch.owner;
      }
      translate(patch.words, words);
      routine()(hold.isHeld ? Op.Apply : Op.ApplyAndFlush, patch.first, patch.count);
    },

    writeRam(start, nibbles) {
      // E.mapInPlace is the quicker copy, but takes no Array.
      if (nibbles instanceof Bytes) translate(nibbles, values);
      else if (isArray(nibbles)) values.set(nibbles);
      else return false;
      return routine()(Op.Write, start, nibbles.length);
    },

    flush: () => routine()(Op.Flush),
    sent: new Bytes(buffer, At.Sent, Sizes.Ram),
    wanted: new Bytes(buffer, At.Wanted, Sizes.Ram),
    extras,
  };
}
