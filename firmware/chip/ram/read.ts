import type { Pins } from "HT1621";
import { FrameId, Sizes, type BusExtras } from "../../bus/bus";
import { checkWhole } from "../../checks/check";
import { fail } from "../../checks/fail";
import { Bytes, isWhole } from "../../natives";
import type { Chip, Core } from "../core";
import { acquireBus, cachedExtras, lockedBy, lockFor } from "../state";

export function read(chip: Chip, address: number, count: number): Bytes {
  const core = chip.core;
  const pins = core.pins;
  if (lockedBy || pins.rd === undefined || !isInRam(address, count)) checkRead(core, address, count);
  const extras = cachedExtras(core);
  lockFor(core);
  openFrame(pins, extras, FrameId.Read, address);
  const nibbles = extras.receive(count);
  closeFrame(pins);
  lockFor(undefined);
  return nibbles;
}

/** @inline */
function isInRam(address: number, count: number): boolean | number {
  return (address & Sizes.LastAddress) === address && count && isWhole(count, Sizes.Ram - address);
}

/** @inline */
export function holdsWhatWasSent(chip: Chip): boolean {
  return read(chip, 0, Sizes.Ram).join() == chip.core.bus.sent.join();
}

export function verify(chip: Chip): boolean {
  const bus = chip.core.bus;
  if (!holdsWhatWasSent(chip)) return false;
  // An unconnected DATA line reads as all ones or all zeros too. Then only a bit that changes proves a chip.
  if (E.sum(bus.sent) % (15 * Sizes.Ram)) return true;
  const ram = new Bytes(bus.sent);
  const groups = new Int32Array(ram.buffer);
  ram[Sizes.LastAddress] ^= 8;
  bus.extras().flushInstead(groups, 0, Sizes.Groups);
  const hasFlipped = holdsWhatWasSent(chip);
  ram[Sizes.LastAddress] ^= 8;
  bus.extras().flushInstead(groups, 0, Sizes.Groups);
  return hasFlipped;
}

export function checkRead(core: Core, address: number, count: number): void {
  acquireBus();
  if (core.pins.rd === undefined) fail("reading needs pins.rd in connect()");
  checkWhole(address, "address", 0, Sizes.LastAddress);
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
