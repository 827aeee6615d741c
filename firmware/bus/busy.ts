import { fail } from "../checks/fail";

/** True while a frame is left open for a callback. Chips may share WR and DATA, so it bars them all. */
export let busy = false;

/** @inline */
export function setBusy(isBusy: boolean): void {
  busy = isBusy;
}

/** @inline */
export function checkBusFree(): void {
  return busy ? refuseBusy() : undefined;
}

function refuseBusy(): never {
  fail("no chip may be used inside modify()");
}
