import { FrameId, Sizes, type BusExtras } from "../../bus/bus";
import { busy, checkBusFree } from "../../bus/busy";
import { checkWhole } from "../../checks/check";
import { fail } from "../../checks/fail";
import { isWhole, type Bytes } from "../../natives";
import type { Chip, Core } from "../core";

/** Those who read once may read often, so the first read keeps the rest of the bus at hand. */
interface Reader extends Core {
  atHand?: BusExtras;
}

export function read(chip: { core: Reader }, address: number, count: number): Bytes {
  const core = chip.core;
  const isInRam = (address & 31) === address && count && isWhole(count, Sizes.Ram - address);
  if (busy || core.pins.rd === undefined || !isInRam) checkRead(core, address, count);
  const extras = core.atHand || (core.atHand = core.link.extras());
  openFrame(core, extras, FrameId.Read, address);
  const nibbles = extras.receive(count);
  closeFrame(core);
  return nibbles;
}

/** @inline */
export function holdsWhatWasSent(chip: Chip): boolean {
  return read(chip, 0, Sizes.Ram).join() == chip.core.link.sent.join();
}

export function checkRead(core: Core, address: number, count: number): void {
  checkBusFree();
  if (core.pins.rd === undefined) fail("reading needs pins.rd in connect()");
  checkWhole(address, "address", 0, Sizes.Ram - 1);
  checkWhole(count, "count", 1, Sizes.Ram - address);
}

/** @inline */
export function openFrame(core: Core, extras: BusExtras, id: FrameId, address: number): void {
  extras.begin(id, address);
  pinMode(core.pins.data, "input_pullup");
}

/** CS rises first, so that the chip has let go of DATA before it is driven. @inline */
export function closeFrame(core: Core): void {
  digitalWrite([core.pins.data, core.pins.cs], 3);
  pinMode(core.pins.data, "output");
}
