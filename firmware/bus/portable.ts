import type { Pins } from "HT1621";
import { Bytes, isArray, translate } from "../natives";
import { busy, FrameId, Sizes, type Bus, type BusExtras, type Patch, type Reach, type Wiring } from "./bus";
import { nibbleShapes, paddedShiftOut, Wave } from "./waveform";
import { beforeWrite } from "./writing";

/** Byte offsets in a frame's waveform. Before the header come CS and the first bit of the ID, which is always 1. */
const enum FrameAt {
  Start = 5,
  Header = 8,
  Body = 24,
  End = 288,
}

const enum Ram {
  Groups = 8,
}

/** The bus for any board and any pin. It leaves every loop that it can to a built-in, and none returns to JavaScript between clocks. */
export function portableBus(pins: Pins, halfPeriod: number): Bus {
  const sent = new Int32Array(Ram.Groups);
  const wanted = new Int32Array(Ram.Groups);
  const hidden = new Int32Array(Ram.Groups);
  const lowFirst = nibbleShapes(false);
  const highFirst = nibbleShapes(true);
  const frame = new Bytes(FrameAt.End);
  const header = new Float64Array(frame.buffer, FrameAt.Header, 2);
  const body = new Float64Array(frame.buffer, FrameAt.Body, Sizes.Ram);
  const nibbleValues = new Bytes([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
  let wiring: Wiring;
  let play: (wave: Bytes) => void;
  frame.set([Wave.BothHigh, Wave.DataHigh, Wave.BothHigh], FrameAt.Start);

  /** Sends one write frame. */
  function send(address: number, nibbles: Bytes): void {
    const end = FrameAt.Body + 8 * nibbles.length;
    setHeader(header, highFirst, FrameId.Write, address);
    translate(nibbles, body, lowFirst);
    frame[end] = Wave.Idle;
    play(new Bytes(frame.buffer, FrameAt.Start, end + 1 - FrameAt.Start));
  }

  /** Sends what differs in the groups from `from` up to `to`. */
  function flush(from: number, to: number): void {
    // The extra word ends the last run of changes.
    const changes = new Int32Array(Ram.Groups + 1);
    for (; from < to; from++) {
      const shown = wanted[from] & ~hidden[from];
      changes[from] = shown ^ sent[from];
      sent[from] = shown;
    }
    const changed = E.toString(changes.buffer);
    for (let end = 0, start; (start = new Bytes(changes.buffer, end).findIndex(Boolean)) >= 0; ) {
      start += end;
      end = changed.indexOf("\0\0\0", start);
      send(start, new Bytes(sent.buffer, start, end - start));
    }
  }

  /** The words of RAM that a patch's cells light, from group `from` up to `to`. */
  function ramOf(patch: Patch, cells: Int16Array, from: number, to: number): Int32Array {
    const bits = new Bytes(16 * (patch.first + patch.count));
    // Each group has four planes, one for each COM, with a byte for each of its addresses.
    const planes = new Int32Array(4 * (to - from));
    const words = new Int32Array(Ram.Groups);
    translate(cells, bits.subarray(16 * patch.first), undefined, -1);
    translate(wiring.subarray(16 * from), new Bytes(planes.buffer), bits);
    for (let plane = 0; from < to; from++) {
      words[from] = planes[plane++] | (planes[plane++] << 1) | (planes[plane++] << 2) | (planes[plane++] << 3);
    }
    return words;
  }

  const bus: Bus = {
    kind: "portable",
    sent: new Bytes(sent.buffer),
    wanted: new Bytes(wanted.buffer),
    hidden: new Bytes(hidden.buffer),
    cells: new Int16Array(Sizes.Cells),
    hold: 0,

    write(address, given) {
      if (busy || bus.onDraw || (address & 31) !== address || !(given instanceof Bytes || isArray(given))) beforeWrite(bus, address, given);
      const nibbles = new Bytes(given);
      // Anything but a nibble is changed by the copy or by the table, and so reads differently.
      translate(nibbles, nibbles, nibbleValues);
      if (!nibbles.length || address + nibbles.length > Sizes.Ram || nibbles.join() != given.join()) beforeWrite(bus, address, given);
      send(address, nibbles);
      bus.wanted.set(nibbles, address);
      bus.sent.set(nibbles, address);
    },

    flush: flush.bind(null, 0, Ram.Groups),

    paint(patch, except) {
      if (!patch.reach) patch.reach = reachOf(ramOf(patch, new Int16Array(patch.count).fill(~except!), 0, Ram.Groups));
      const reach = patch.reach;
      const mask = reach.words;
      const lit = ramOf(patch, bus.cells.subarray(patch.first), reach.from, reach.to);
      for (let group = reach.from; group < reach.to; group++) wanted[group] ^= (wanted[group] ^ lit[group]) & mask[group];
      if (!bus.hold) flush(reach.from, reach.to);
    },

    extras: (): BusExtras => ({
      pace() {
        // A native call for each half-period is slower than any chip needs, on any board.
        play = paddedShiftOut(pins, halfPeriod) || (wave => wave.forEach(writerOf([pins.cs, pins.data, pins.wr])));
      },
      useWiring(given) {
        wiring = given;
      },
      commandFrame(codes) {
        const zero = [0, Wave.WrHigh];
        const parts: Values[] = [Wave.BothHigh, Wave.DataHigh, Wave.BothHigh, zero, zero];
        for (const code of codes) parts.push(new Bytes(highFirst.buffer, 8 * (code >> 4), 8), new Bytes(highFirst.buffer, 8 * (code & 15), 8), zero);
        play(E.toUint8Array([parts, Wave.Idle]) as Bytes);
      },
      begin(id, address) {
        setHeader(header, highFirst, id, address);
        play(frame.subarray(FrameAt.Start, FrameAt.Body));
      },
      receive(count) {
        // Each level is written twice: two native calls outlast the longest RD half-period, on any board.
        const pulse = [].forEach.bind([0, 0, 1, 1], writerOf([pins.rd!]));
        const sample = digitalRead.bind(null, pins.data);
        const nibbles = new Bytes(count);
        for (let index = 0; index < count; index++) {
          let nibble = 0;
          for (const weight of [1, 2, 4, 8]) {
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

/** @inline */
function reachOf(words: Int32Array): Reach {
  let from = 0;
  let to: number = Ram.Groups;
  while (from < to - 1 && !words[from]) from++;
  while (from < to - 1 && !words[to - 1]) to--;
  return { words, from, to };
}

/** A function that puts the bits of a value on some pins, bit 0 on the last. @inline */
export function writerOf(lines: Pin[]): (value: number) => void {
  return (digitalWrite as PinWriter).bind(null, lines);
}
