import { Sizes } from "../../bus/bus";
import { checkWhole } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { Bytes, isArray, isWhole } from "../../natives";
import { Rows, type Chip, type Core } from "../core";
import { beforeChange, lockedBy } from "../state";

export function write(chip: Chip, address: number, nibbles: readonly number[] | Bytes): void {
  const core = chip.core;
  // The bus checks the values as it sends them.
  const isPlain = !(lockedBy || core.announce) && (address & Sizes.LastAddress) === address;
  if (!isPlain || !core.bus.writeRam(address, nibbles)) writeWithCare(core, address, nibbles);
}

/** A listener must not hear of a write that will be refused. */
function writeWithCare(core: Core, address: number, nibbles: readonly number[] | Bytes): void {
  checkWrite(address, nibbles);
  beforeChange(core, "digits", Rows.None);
  core.bus.writeRam(address, new Bytes(nibbles));
}

/** Throws if a write is wrong. @inline */
function checkWrite(address: number, nibbles: readonly number[] | Bytes): void {
  const room = Sizes.Ram - checkWhole(address, "address", 0, Sizes.LastAddress);
  let isValid = (isArray(nibbles) || nibbles instanceof Bytes) && nibbles.length > 0 && nibbles.length <= room;
  for (let i = 0; isValid && i < nibbles.length; i++) {
    const nibble = +nibbles[i];
    isValid = isWhole(nibble, 15);
  }
  if (!isValid) refuse("nibbles", `an array of 1 to ${room} whole numbers from 0 to 15`);
}
