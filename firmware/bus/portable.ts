import type { Pins } from "HT1621";
import { addMethods } from "../methods";
import { Bytes, List, translate, Words } from "../natives";
import { busy, FrameId, refuseWrite, Sizes, type Bus } from "./bus";
import { choosePlayer, nibbleWave, Wave, type Player } from "./waveform";

const enum Portable {
  /** A cell's bit is 0 or 1. This stands for a RAM bit that keeps its value, and lands in the high nibble. */
  Keep = 16,
  /** Where a frame starts in `wave`: three half-periods, for CS and the first bit, before the header's doubles. */
  Start = 5,
}

/** The bus for any board and any pin. It leaves every loop that it can to a built-in. */
export function portableBus(pins: Pins, halfPeriod: number): Bus {
  const sent = new Bytes(Sizes.Ram);
  const wanted = new Bytes(Sizes.Ram);
  const sentWords = new Int32Array(sent.buffer);
  const wantedWords = new Int32Array(wanted.buffer);
  const cellBits = new Bytes(Sizes.Unwired + 1).fill(Portable.Keep);
  // A nibble is eight half-periods. Seen as one double, they can be looked up in one step.
  const shapes = new Float64Array(E.toUint8Array(new List<number>(16).fill(0).map((_, nibble) => nibbleWave(nibble))).buffer);
  const doubles = new Float64Array(Sizes.Ram + 4);
  const buffer = doubles.buffer;
  const body = new Float64Array(buffer, 24, Sizes.Ram);
  const wave = new Bytes(buffer, Portable.Start);
  // Addresses and commands go high bit first, so their nibbles are mirrored.
  const mirror = new Bytes([0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15]);
  const sum = E.sum;
  const sumOfSquares = E.variance;
  let play: Player;
  wave.set([Wave.Selected, Wave.DataHigh, Wave.Selected]);

  /** Plays a header and the first `count` nibbles of `body`. With none, the frame stays open. */
  function begin(id: FrameId, address: number, count?: number): void {
    doubles[1] = shapes[(id == FrameId.Write ? 2 : 1) | ((address & 16) >> 1)];
    doubles[2] = shapes[mirror[address & 15]];
    if (count) wave[19 + 8 * count] = Wave.Idle;
    play(new Bytes(buffer, Portable.Start, count ? 20 + 8 * count : 19));
  }

  function flush(): void {
    const changes = new Bytes(Sizes.Ram + 4);
    const words = new Int32Array(changes.buffer);
    wantedWords.forEach((word, i) => (words[i] = word ^ sentWords[i]));
    const marks = E.toString(changes);
    for (let start, end = 0; (start = changes.findIndex(Boolean)) >= 0; changes.fill(0, start, end)) {
      end = marks.indexOf("\0\0\0", start);
      translate(new Bytes(wanted.buffer, start, end - start), body, shapes);
      begin(FrameId.Write, start, end - start);
    }
    sentWords.set(wantedWords);
  }

  return addMethods({ kind: "portable", sent, wanted, cells: new Words(Sizes.Cells) } satisfies Partial<Bus>, {
    flush,
    begin,
    pace() {
      play = choosePlayer(pins, halfPeriod);
    },
    write(address, values) {
      if (busy || (address & 31) !== address || !(values instanceof List || values instanceof Bytes)) refuseWrite(address);
      const nibbles = values instanceof Bytes ? values : new Bytes(values);
      const count = nibbles.length;
      translate(nibbles, body, shapes);
      // A value above 15 has no shape, and leaves a NaN. A copy that lost a fraction, a sign or a
      // high bit has a smaller sum of squares.
      if (!(count && address + count <= Sizes.Ram && sum(body) >= 0) || (values instanceof List && sumOfSquares(values) != sumOfSquares(nibbles))) {
        body.fill(0);
        refuseWrite(address);
      }
      begin(FrameId.Write, address, count);
      wanted.set(nibbles, address);
      sent.set(nibbles, address);
    },
    commandFrame(codes) {
      const half = (code: number) => new Bytes(shapes.buffer, 8 * mirror[code & 15], 8);
      play(E.toUint8Array([Wave.Selected, Wave.DataHigh, Wave.Selected, 0, 1, 0, 1, codes.map(code => [half(code >> 4), half(code), 0, 1]), Wave.Idle]));
    },
    paint(row, hold, only) {
      const wiring = row.wiring;
      const planes = new Int32Array(wiring[1] * 4 + 1);
      translate(row.cells, cellBits, undefined, -1);
      if (only) cellBits.fill(Portable.Keep, 0, 16 * only - 16).fill(Portable.Keep, 16 * only);
      translate(wiring, new Bytes(planes.buffer), cellBits);
      for (let i = 1, group = wiring[0], word; planes[i] !== undefined; group++) {
        word = planes[i++] | (planes[i++] << 1) | (planes[i++] << 2) | (planes[i++] << 3);
        wantedWords[group] = (word | ((word >> 4) & wantedWords[group])) & 0x0f0f0f0f;
      }
      if (!hold) flush();
    },
    receive(count) {
      // A call from JavaScript outlasts the longest RD half-period, on any board.
      const clock = (digitalWrite as PinWriter).bind(null, [pins.rd!]);
      const sample = digitalRead.bind(null, pins.data);
      const bit = () => (clock(0), clock(1), sample());
      return new Bytes(count).map(() => bit() | (bit() << 1) | (bit() << 2) | (bit() << 3));
    },
  } satisfies Omit<Bus, "kind" | "sent" | "wanted" | "cells">);
}
