/**
 * Set while a call has the wires in a state that only it knows. Chips may share WR and DATA, so it bars them all.
 * Any other call runs it first. It throws if that call is still going on, and mends the wires if it was cut short.
 */
export let busy: (() => void) | undefined;

/** @inline */
export function setBusy(meet: typeof busy): void {
  return void (busy = meet);
}

/** @inline */
export function checkBusFree(): void {
  return busy && busy();
}
