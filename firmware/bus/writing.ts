// @part state
// What a write needs only now and then. The usual one has no time for it.
import { checkWhole } from "../check";
import { refuse } from "../fail";
import { Bytes, isArray, isWhole } from "../natives";
import { checkBusFree, Sizes, type Bus } from "./bus";

/** Throws if a write is wrong, and else announces it. */
export function beforeWrite(bus: Bus, address: number, nibbles: readonly number[] | Bytes): void {
  checkBusFree();
  const room = Sizes.Ram - checkWhole(address, "address", 0, Sizes.Ram - 1);
  let valid = (isArray(nibbles) || nibbles instanceof Bytes) && nibbles.length > 0 && nibbles.length <= room;
  for (let i = 0; valid && i < nibbles.length; i++) {
    const nibble = +nibbles[i];
    valid = isWhole(nibble, 15);
  }
  if (!valid) refuse("nibbles", `an array of 1 to ${room} whole numbers from 0 to 15`);
  if (bus.listener) bus.listener("digits");
}
