import type { Pins } from "HT1621";
import { addMethods } from "../methods";
import { Bytes, isArray, translate, Words } from "../natives";
import { busy, FrameId, refuseWrite, Sizes, type Bus } from "./bus";
import { choosePlayer, nibbleWave, Wave, type Player } from "./waveform";

const enum Portable {
  /** A cell's bit is 0 or 1. This stands for a RAM bit that keeps its value, and lands in the high nibble. */
  Keep = 16,
  /** The byte at which a frame starts: three half-periods, for CS and the first bit, before the header's two doubles. */
  Start = 5,
  Body = 24,
  /** The header, and room for a byte for each bit of the cells and for `Sizes.Unwired`. */
  Doubles = 40,
}

interface PortableBus extends Bus {
  /** With a `count`, also sends that many nibbles of `body` and ends the frame. */
  begin(id: FrameId, address: number, count?: number): void;
  /** Looks only at the groups of four addresses from `group` up to `limit`, if those are given. */
  flush(group?: number, limit?: number): void;
}

/** The bus for any board and any pin. It leaves every loop that it can to a built-in. */
export function portableBus(pins: Pins, halfPeriod: number): Bus {
  const sent = new Bytes(Sizes.Ram);
  const wanted = new Bytes(Sizes.Ram);
  const sentWords = new Int32Array(sent.buffer);
  const wantedWords = new Int32Array(wanted.buffer);
  /** Each nibble backwards, in the low bits of a character: addresses and commands go high bit first. */
  const mirror = "084<2:6>195=3;7?";
  // A nibble is eight half-periods. Seen as one double, they can be looked up in one step.
  const shapes = new Float64Array(E.toUint8Array(mirror.split("").map((_, nibble) => /*@__INLINE__*/ nibbleWave(nibble))).buffer);
  const doubles = new Float64Array(Portable.Doubles);
  const buffer = doubles.buffer;
  const body = new Float64Array(buffer, Portable.Body, Sizes.Ram);
  /** The same memory as bytes: the end of a frame, or between frames the bits of the cells. */
  const bytes = new Bytes(buffer, Portable.Body);
  const sum = E.sum;
  const variance = E.variance;
  let play: Player;
  /** The latest frame's waveform, and what its header and length stand for. A like frame needs neither anew. */
  let wave: Bytes;
  let waveKey: number;
  new Bytes(buffer).set([Wave.Selected, Wave.DataHigh, Wave.Selected], Portable.Start);
  bytes[Sizes.Unwired] = Portable.Keep;

  const bus: PortableBus = addMethods({ kind: "portable", sent, wanted, cells: new Words(Sizes.Cells) } satisfies Partial<Bus>, {
    pace() {
      play = choosePlayer(pins, halfPeriod);
    },

    begin(id, address, count) {
      const key = id + address * 8 + (count! << 8);
      if (key != waveKey) {
        waveKey = key;
        doubles[1] = shapes[(FrameId.Read + 1 - id) | ((address & 16) >> 1)];
        doubles[2] = shapes[mirror.charCodeAt(address & 15) & 15];
        wave = new Bytes(buffer, Portable.Start, count ? 20 + 8 * count : 19);
      }
      bytes[count! << 3] = Wave.Idle;
      play(wave);
    },

    write(address, nibbles) {
      // A copy that lost a fraction, a sign or a high bit has a smaller variance about 0.
      if (busy || (address & 31) !== address ||
        !(isArray(nibbles) ? variance(nibbles, 0) == variance((nibbles = new Bytes(nibbles)), 0) : nibbles instanceof Bytes)) refuseWrite(address);
      const count = nibbles.length;
      translate(nibbles, body, shapes);
      // A value above 15 has no shape, and leaves a NaN, which an RP2040 adds as infinity. A shape is next to nothing.
      if (!(count && address + count <= Sizes.Ram && sum(body) < 1)) refuseWrite((body.fill(0), address));
      bus.begin(FrameId.Write, address, count);
      wanted.set(nibbles, address);
      sent.set(nibbles, address);
    },

    commandFrame(codes) {
      const half = (code: number) => new Bytes(shapes.buffer, 8 * (mirror.charCodeAt(code & 15) & 15), 8);
      play(E.toUint8Array([Wave.Selected, Wave.DataHigh, Wave.Selected, 0, 1, 0, 1, codes.map(code => [half(code >> 4), half(code), 0, 1]), Wave.Idle]));
    },

    flush(group, limit) {
      const changes = new Bytes(Sizes.Ram + 4);
      const words = new Int32Array(changes.buffer);
      for (group = group! | 0; group < (limit || 8); group++) words[group] = wantedWords[group] ^ sentWords[group];
      sentWords.set(wantedWords);
      for (let start, end; sum(changes); changes.fill(0, start, end)) {
        end = E.toString(changes).indexOf("\0\0\0", (start = changes.findIndex(Boolean)));
        translate(new Bytes(wanted.buffer, start, end - start), body, shapes);
        bus.begin(FrameId.Write, start, end - start);
      }
    },

    paint(row, hold, only) {
      const wiring = row.wiring;
      const planes = new Int32Array(wiring[1] * 4 + 1);
      let group = wiring[0];
      translate(row.cells, bytes, undefined, -1);
      if (only) bytes.fill(Portable.Keep, 0, 16 * only - 16).fill(Portable.Keep, 16 * only);
      translate(wiring, new Bytes(planes.buffer), bytes);
      for (let i = 1, word; planes[i] !== undefined; group++) {
        word = planes[i++] | (planes[i++] << 1) | (planes[i++] << 2) | (planes[i++] << 3);
        wantedWords[group] = (word | ((word >> 4) & wantedWords[group])) & 0x0f0f0f0f;
      }
      if (!hold) bus.flush(wiring[0], group);
    },

    receive(count) {
      // A call from JavaScript outlasts the longest RD half-period, on any board.
      const clock = (digitalWrite as PinWriter).bind(null, [pins.rd!]);
      const sample = digitalRead.bind(null, pins.data);
      const bit = () => (clock(0), clock(1), sample());
      return new Bytes(count).map(() => bit() | (bit() << 1) | (bit() << 2) | (bit() << 3));
    },
  } satisfies Omit<PortableBus, "kind" | "sent" | "wanted" | "cells">);
  return bus;
}
