// @part chip
// The methods of a chip that need RD.
import { busy, checkBusFree, FrameId, setBusy, Sizes, type BusExtras } from "../bus/bus";
import { writerOf } from "../bus/portable";
import { Wave } from "../bus/waveform";
import { checkFunction, checkWhole } from "../check";
import { fail } from "../fail";
import { bitOf, isWhole, type Bytes } from "../natives";
import type { Core } from "./core";

/** @inline */
function openFrame(core: Core, extras: BusExtras, id: FrameId, address: number): void {
  extras.begin(id, address);
  pinMode(core.pins.data, "input_pullup");
}

/** CS rises first, so that the chip has let go of DATA before it is driven. @inline */
function closeFrame(core: Core): void {
  digitalWrite([core.pins.data, core.pins.cs], 3);
  pinMode(core.pins.data, "output");
}

function checkRead(core: Core, address: number, count: number): void {
  checkBusFree();
  if (core.pins.rd === undefined) fail("reading needs pins.rd in connect()");
  checkWhole(address, "address", 0, Sizes.Ram - 1);
  checkWhole(count, "count", 1, Sizes.Ram - address);
}

/** @quick */
export function read(core: Core, address: number, count: number): Bytes {
  if (busy || core.pins.rd === undefined || (address & 31) !== address || !count || !isWhole(count, Sizes.Ram - address)) checkRead(core, address, count);
  const extras = core.reader || core.link.extras();
  openFrame(core, extras, FrameId.Read, address);
  const nibbles = extras.receive(count);
  closeFrame(core);
  return nibbles;
}

/** True if the chip holds what it was sent. @inline */
export function holdsWhatWasSent(core: Core): boolean {
  const found = read(core, 0, Sizes.Ram);
  return found.join() == core.link.sent.join();
}

export function modify(core: Core, address: number, count: number, fn: (nibble: number, address: number) => number): void {
  checkFunction(fn, "fn");
  checkRead(core, address, count);
  const bus = core.link;
  if (bus.listener) bus.listener("digits");
  const data = core.pins.data;
  const extras = bus.extras();
  openFrame(core, extras, FrameId.Write, address);
  setBusy(true);
  try {
    for (const end = address + count; address < end; address++) {
      pinMode(data, "input_pullup");
      let nibble = extras.receive(1)[0];
      nibble = fn(nibble, address);
      checkWhole(nibble, "fn's result", 0, 15);
      const wave: number[] = [];
      for (let half = 0; half < 8; half++) wave.push(bitOf(nibble, half >> 1) * Wave.DataHigh + (half & Wave.WrHigh));
      // WR falls first, which makes the chip let go. In automatic mode the same call then drives DATA.
      pinMode(data, "input_pullup", true);
      wave.forEach(writerOf([data, core.pins.wr]));
      bus.sent[address] = nibble;
      bus.wanted[address] = nibble;
    }
  } finally {
    closeFrame(core);
    setBusy(false);
  }
}

export function verify(core: Core): boolean {
  const bus = core.link;
  const isIntact = holdsWhatWasSent(core);
  if (!isIntact) return false;
  // An unconnected DATA line reads as all ones or all zeros too. Then only a bit that changes proves a chip.
  if (E.sum(bus.sent) % (15 * Sizes.Ram)) return true;
  const shown = bus.sent[31];
  const wanted = bus.wanted[31];
  const listener = bus.listener;
  bus.listener = undefined;
  bus.write(31, [shown ^ 8]);
  const answer = read(core, 31, 1)[0];
  bus.write(31, [shown]);
  bus.wanted[31] = wanted;
  bus.listener = listener;
  return answer == (shown ^ 8);
}
