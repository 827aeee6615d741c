// @part buses
import type { Pins } from "HT1621";
import { Bytes, isArray, translate } from "../natives";
import { busy, FrameId, Sizes, type Bus, type BusExtras } from "./bus";
import { noteReach, Ram, spread } from "./spread";
import { nibbleShapes, paddedShiftOut, Wave } from "./waveform";
import { beforeWrite } from "./writing";

/** Byte offsets in a frame's waveform. Before the header come CS and the first bit of the ID, which is always 1. */
const enum FrameAt {
  Start = 5,
  Header = 8,
  Body = 24,
  End = 288,
}

/** The bus for any board and any pin. It leaves every loop that it can to a built-in, and none returns to JavaScript between clocks. @quick */
export function portableBus(pins: Pins, halfPeriod: number): Bus {
  const sent = new Int32Array(Ram.Groups);
  const wanted = new Int32Array(Ram.Groups);
  const hidden = new Int32Array(Ram.Groups);
  const lowFirst = nibbleShapes(false);
  const highFirst = nibbleShapes(true);
  const frame = new Bytes(FrameAt.End);
  const header = new Float64Array(frame.buffer, FrameAt.Header);
  const body = header.subarray(2);
  const nibbleValues = new Bytes([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
  let play: (wave: Bytes) => void;
  frame.set([Wave.BothHigh, Wave.DataHigh, Wave.BothHigh], FrameAt.Start);

  /** Sends one write frame. @inline */
  function send(address: number, nibbles: Bytes): void {
    const end = FrameAt.Body + 8 * nibbles.length;
    setHeader(header, highFirst, FrameId.Write, address);
    translate(nibbles, body, lowFirst);
    frame[end] = Wave.Idle;
    play(frame.subarray(FrameAt.Start, end + 1));
  }

  /** Sends what differs in the groups from `low` up to `high`. */
  const flush = (low: number, high: number) => {
    // The extra word ends the last run of changes.
    const changes = new Int32Array(Ram.Groups + 1);
    let end = 4 * low;
    for (; low < high; low++) {
      const shown = wanted[low] & ~hidden[low];
      changes[low] = shown ^ sent[low];
      sent[low] = shown;
    }
    const changed = E.toString(changes.buffer);
    while (end < 4 * high) {
      const start = end + new Bytes(changes.buffer, end, 4 * high - end).findIndex(Boolean);
      if (start < end) return;
      end = changed.indexOf("\0\0\0", start);
      send(start, new Bytes(sent.buffer, start, end - start));
    }
  };

  const bus: Bus = {
    hold: 0,
    listener: undefined,

    paint(patch, except) {
      const reach = patch.reach || noteReach(patch, except);
      spread(patch, new Bytes(bus.cells.buffer, 2 * patch.first), reach, wanted);
      if (!bus.hold) flush(reach.low, reach.high);
    },

    write(address, given) {
      if (busy || bus.listener || (address & 31) !== address || !(given instanceof Bytes || isArray(given))) beforeWrite(bus, address, given);
      const count = given.length;
      const nibbles = new Bytes(count);
      // Anything but a nibble is changed by the copy or by the table, and so compares differently. Bytes compare soonest as strings.
      translate(given instanceof Bytes ? given : new Bytes(given), nibbles, nibbleValues);
      const isUnchanged = given instanceof Bytes ? E.toString(nibbles) == E.toString(given) : nibbles.join() == given.join();
      if (!count || address + count > Sizes.Ram || !isUnchanged) beforeWrite(bus, address, given);
      send(address, nibbles);
      bus.wanted.set(nibbles, address);
      bus.sent.set(nibbles, address);
    },

    flush: flush.bind(null, 0, Ram.Groups),
    sent: new Bytes(sent.buffer),
    wanted: new Bytes(wanted.buffer),
    cells: new Int16Array(Sizes.Cells),

    extras: (): BusExtras => ({
      hidden: new Bytes(hidden.buffer),
      pace() {
        const padded = paddedShiftOut(pins, halfPeriod);
        // A closure would keep all that was used for measuring in RAM.
        play = padded || playByCalls.bind(null, pins);
      },
      commandFrame(codes) {
        const zero = [0, Wave.WrHigh];
        const parts: Values[] = [Wave.BothHigh, Wave.DataHigh, Wave.BothHigh, zero, zero];
        const shapes = highFirst.buffer;
        for (const code of codes) {
          const high = new Bytes(shapes, (code >> 4) * 8, 8);
          const low = new Bytes(shapes, (code & 15) * 8, 8);
          parts.push(high, low, zero);
        }
        const wave = E.toUint8Array(parts, Wave.Idle);
        play(wave);
      },
      begin(id, address) {
        setHeader(header, highFirst, id, address);
        play(frame.subarray(FrameAt.Start, FrameAt.Body));
      },
      receive(count) {
        // Each level is written twice: two native calls outlast the longest RD half-period, on any board.
        const pulse = [].forEach.bind([0, 0, 1, 1], writerOf([pins.rd!]));
        const sample = digitalRead.bind(null, pins.data);
        const weights = [1, 2, 4, 8];
        const nibbles = new Bytes(count);
        for (let index = 0; index < count; index++) {
          let nibble = 0;
          for (const weight of weights) {
            pulse();
            nibble += weight * sample();
          }
          nibbles[index] = nibble;
        }
        return nibbles;
      },
    }),
  };
  return bus;
}

/** Puts the last two bits of the ID and the six of the address in a frame's header. @inline */
function setHeader(header: Float64Array, highFirst: Float64Array, id: FrameId, address: number): void {
  header[0] = highFirst[((id & 3) << 2) | (address >> 4)];
  header[1] = highFirst[address & 15];
}

/** A native call for each half-period is slower than any chip needs, on any board. */
function playByCalls(pins: Pins, wave: Bytes): void {
  wave.forEach(writerOf([pins.cs, pins.data, pins.wr]));
}

/** A function that puts the bits of a value on some pins, bit 0 on the last. @inline */
export function writerOf(lines: Pin[]): (value: number) => void {
  return (digitalWrite as PinWriter).bind(null, lines);
}
