import type { Pins } from "HT1621";
import { translate } from "../translate";
import { FrameId, Sizes, type Bus, type Timing } from "./bus";
import { waveformPlayer } from "./waveform";

/** A cell's bit is 0 or 1. This stands for a RAM bit that keeps its value, and lands in the high nibble. */
const KEEP = 16;

/** The bus for any board and any pin. */
export function portableBus(pins: Pins, timing: Timing): Bus {
  const player = waveformPlayer(pins, timing);
  const sent = new Uint8Array(Sizes.Ram);
  const wanted = new Uint8Array(Sizes.Ram);
  const sentWords = new Int32Array(sent.buffer);
  const wantedWords = new Int32Array(wanted.buffer);
  const cellBits = new Uint8Array(Sizes.Unwired + 1);
  cellBits[Sizes.Unwired] = KEEP;
  // IDs, addresses and commands go high bit first, so their nibbles are mirrored.
  const mirror = new Uint8Array([0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15]);

  /** A frame of `count` nibbles, still empty, behind the eight bits of its header. */
  function header(id: FrameId, address: number, count: number): Uint8Array {
    const frame = new Uint8Array(count + 2);
    frame.set([mirror[((id & 3) << 2) | (address >> 4)], mirror[address & 15]]);
    return frame;
  }

  function send(address: number, nibbles: Uint8Array, count: number): void {
    const frame = header(FrameId.Write, address, count);
    frame.set(nibbles, 2);
    player.play(frame, 9 + 4 * count, true);
    sent.set(nibbles, address);
  }

  function flush(): void {
    const changes = new Uint8Array(Sizes.Ram + 4);
    const words = new Int32Array(changes.buffer);
    wantedWords.forEach((word, i) => (words[i] = word ^ sentWords[i]));
    const marks = E.toString(changes);
    for (let start, end = 0; (start = changes.findIndex(Boolean)) >= 0; changes.fill(0, 0, end)) {
      end = marks.indexOf("\0\0\0", start);
      send(start, wanted.subarray(start, end), end - start);
    }
  }

  return {
    sent,
    wanted,
    pace: player.pace,
    flush,
    writeFrame(address, values) {
      const nibbles = new Uint8Array(values.length);
      const count = nibbles.length;
      nibbles.set(values);
      translate(nibbles, nibbles, mirror);
      translate(nibbles, nibbles, mirror);
      // The copy has lost any fraction, sign or high bit, and each loss lowers the sum of squares.
      if (!count || address + count > Sizes.Ram || E.variance(values, 0) != E.variance(nibbles, 0)) return false;
      wanted.set(nibbles, address);
      send(address, nibbles, count);
      return true;
    },
    commandFrame(codes) {
      const bits = 3 + 9 * codes.length;
      const frame = new Uint8Array((bits >> 2) + 3);
      for (let i = 0; i < codes.length; i++) {
        const at = 2 + 9 * i;
        const code = ((mirror[codes[i] & 15] << 4) | mirror[codes[i] >> 4]) << (at & 3);
        frame.set([frame[at >> 2] | (code & 15), (code >> 4) & 15, code >> 8], at >> 2);
      }
      player.play(frame, bits, true);
    },
    paint(layer, hold) {
      const planes = new Int32Array(layer.groups * 4);
      translate(layer.cells, cellBits, undefined, -1);
      translate(layer.wiring, new Uint8Array(planes.buffer), cellBits);
      for (let i = 0, group = layer.firstGroup, end = layer.groups * 4; i < end; ) {
        const word = planes[i++] | (planes[i++] << 1) | (planes[i++] << 2) | (planes[i++] << 3);
        wantedWords[group] = (word | ((word >> 4) & wantedWords[group++])) & 0x0f0f0f0f;
      }
      if (!hold) flush();
    },
    begin: (id, address) => player.play(header(id, address, 0), 9, false),
    receive(count) {
      // A call from JavaScript outlasts the longest RD half-period, on any board.
      const clock = (digitalWrite as PinWriter).bind(null, [pins.rd!]);
      const sample = digitalRead.bind(null, pins.data);
      const bit = () => (clock(0), clock(1), sample());
      const nibbles = new Uint8Array(count);
      nibbles.forEach((_, i) => (nibbles[i] = bit() | (bit() << 1) | (bit() << 2) | (bit() << 3)));
      return nibbles;
    },
  };
}
