// The bus for any board and any pin. It leaves every loop that it can to a built-in, and none returns to
// JavaScript between clocks.
import type { Pins } from "HT1621";
import { Bytes, isArray, translate } from "../../natives";
import { FrameId, Sizes, type Bus, type Timing } from "../bus";
import { Wave, writerOf } from "../pins";
import { spread } from "./spread";
import { nibbleShapes, paddedLines } from "./waveform";

/**
 * Byte offsets in a frame's waveform. It starts with CS high, which ends any frame that was cut short. Before the
 * header come CS and the first bit of the ID, which is always 1.
 */
const enum FrameAt {
  Start = 1,
  Header = 8,
  Body = 24,
  End = Body + 8 * (Sizes.Ram + 1),
}

export function portable(pins: Pins, timing: Timing): Bus {
  const sent = new Int32Array(Sizes.Groups);
  const wanted = new Int32Array(Sizes.Groups);
  const lowFirst = nibbleShapes(false);
  const highFirst = nibbleShapes(true);
  const frame = new Bytes(FrameAt.End);
  const header = new Float64Array(frame.buffer, FrameAt.Header);
  const body = header.subarray(2);
  const nibbleValues = new Bytes([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
  // Between frames, the body's bytes are free for `spread`.
  const planes = new Int32Array(frame.buffer, FrameAt.Body);
  const planeBytes = frame.subarray(FrameAt.Body);
  const sentBytes = new Bytes(sent.buffer);
  let lines: Pin[];
  /** Plays a waveform on `lines`. It is shiftOut, if that can be made slow enough. */
  let shift: typeof shiftByCalls;
  /** Above 0 if a frame may have been cut short, so that the chip may hold anything. */
  let torn = 0;
  frame.fill(Wave.Idle).set([Wave.BothHigh, Wave.DataHigh, Wave.BothHigh], FrameAt.Header - 3);

  /** @inline */
  function play(wave: Bytes): void {
    return shift(lines, {}, wave);
  }

  /** Puts the last two bits of the ID and the six of the address in the frame. @inline */
  function setHeader(id: FrameId, address: number): void {
    header[0] = highFirst[((id & 3) << 2) | (address >> 4)];
    header[1] = highFirst[address & 15];
  }

  /** Sends one write frame, and notes it in `sent`. It raises `torn`, which the caller lowers. @inline */
  function send(address: number, nibbles: Bytes, count: number): void {
    const end = FrameAt.Body + 8 * count;
    setHeader(FrameId.Write, address);
    translate(nibbles, body, lowFirst);
    frame[end] = Wave.Idle;
    torn++;
    sentBytes.set(nibbles, address);
    play(frame.subarray(FrameAt.Start, end + 1));
  }

  /** Sends one frame, from the first group that differs to the last. Only those from `low` up to `high` can. */
  const flush = (ram: Int32Array, low: number, high: number) => {
    if (torn) {
      low = 0;
      high = Sizes.Groups;
    } else {
      while (low < high && ram[low] == sent[low]) low++;
      if (low == high) return;
      while (ram[high - 1] == sent[high - 1]) high--;
    }
    const count = 4 * (high - low);
    send(4 * low, new Bytes(ram.buffer, 4 * low, count), count);
    torn = 0;
  };

  return {
    applyPatch(patch, hold) {
      spread(patch, wanted, planes, planeBytes);
      if (!hold.isHeld) flush(wanted, patch.low, patch.high);
    },

    writeRam(address, given) {
      const isBytes = given instanceof Bytes;
      const count = isBytes || isArray(given) ? given.length : 0;
      if (!count || address + count > Sizes.Ram) return false;
      const nibbles = new Bytes(count);
      // Anything but a nibble is changed by the copy or by the table, and so compares differently.
      translate(isBytes ? given : new Bytes(given), nibbles, nibbleValues);
      // Bytes compare soonest as strings.
      if (isBytes ? E.toString(nibbles) != E.toString(given) : nibbles.join() != given.join()) return false;
      new Bytes(wanted.buffer).set(nibbles, address);
      send(address, nibbles, count);
      torn--;
      return true;
    },

    flush: flush.bind(null, wanted, 0, Sizes.Groups),
    sent: sentBytes,
    wanted: new Bytes(wanted.buffer),

    extras: () => ({
      pace() {
        const padded = paddedLines(pins, timing[0]);
        lines = padded || [pins.cs, pins.data, pins.wr];
        shift = padded ? shiftOut : shiftByCalls;
      },
      resendAll() {
        torn = 1;
        flush(sent, 0, 0);
      },
      flushInstead: flush,
      commandFrame(codes) {
        const zero = [0, Wave.WrHigh];
        const parts: Values[] = [frame.subarray(FrameAt.Start, FrameAt.Header), zero, zero];
        const shapes = highFirst.buffer;
        for (const code of codes) {
          const high = new Bytes(shapes, (code >> 4) * 8, 8);
          const low = new Bytes(shapes, (code & 15) * 8, 8);
          parts.push(high, low, zero);
        }
        play(E.toUint8Array(parts, Wave.Idle));
      },
      begin(id, address) {
        setHeader(id, address);
        play(frame.subarray(FrameAt.Start, FrameAt.Body));
      },
      receive(count) {
        // Each level is written twice: two native calls outlast the longest RD half-period, on any board.
        const pulse = [0, 0, 1, 1];
        const setRd = writerOf([pins.rd!]);
        const sense = digitalRead;
        const data = pins.data;
        /** @inline */
        function nextBit(): number {
          return (pulse.forEach(setRd), sense(data));
        }
        const nibbles = new Bytes(count);
        for (let index = 0; index < count; index++) {
          nibbles[index] = nextBit() | (nextBit() << 1) | (nextBit() << 2) | (nextBit() << 3);
        }
        return nibbles;
      },
    }),
  };
}

/** Does what shiftOut does, with a native call for each step. That is slower than any chip needs, on any board. */
function shiftByCalls(lines: Pin[], _options: object, wave: Bytes): void {
  wave.forEach(writerOf(lines));
}
