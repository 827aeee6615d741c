import type { Pins } from "HT1621";
import { FrameId, Sizes, type BusExtras } from "../../bus/bus";
import { busy, checkBusFree, setBusy } from "../../bus/busy";
import { checkWhole } from "../../checks/check";
import { fail } from "../../checks/fail";
import { isWhole, type Bytes } from "../../natives";
import type { Chip, Core } from "../core";
import { mend } from "../state";

/** Those who read once may read often, so the first read that passes its checks keeps the rest of the bus at hand. */
interface Reader extends Core {
  atHand?: BusExtras;
  mendWires?: () => void;
}

export function read(chip: { core: Reader }, address: number, count: number): Bytes {
  const core = chip.core;
  const pins = core.lines;
  let extras = core.atHand;
  if (busy || !extras || !isInRam(address, count)) {
    checkRead(core, address, count);
    core.mendWires = mend.bind(null, core);
    extras = core.atHand = core.dataBus.extras();
  }
  setBusy(core.mendWires);
  openFrame(pins, extras, FrameId.Read, address);
  const nibbles = extras.receive(count);
  closeFrame(pins);
  setBusy(undefined);
  return nibbles;
}

/** @inline */
function isInRam(address: number, count: number): boolean | number {
  return (address & 31) === address && count && isWhole(count, Sizes.Ram - address);
}

/** @inline */
export function holdsWhatWasSent(chip: Chip): boolean {
  return read(chip, 0, Sizes.Ram).join() == chip.core.dataBus.sent.join();
}

export function checkRead(core: Core, address: number, count: number): void {
  checkBusFree();
  if (core.lines.rd === undefined) fail("reading needs pins.rd in connect()");
  checkWhole(address, "address", 0, Sizes.Ram - 1);
  checkWhole(count, "count", 1, Sizes.Ram - address);
}

/** @inline */
export function openFrame(pins: Pins, extras: BusExtras, id: FrameId, address: number): void {
  extras.begin(id, address);
  pinMode(pins.data, "input_pullup");
}

/** CS rises first, so that the chip has let go of DATA before it is driven. @inline */
export function closeFrame(pins: Pins): void {
  digitalWrite([pins.data, pins.cs], 3);
  pinMode(pins.data, "output");
}
