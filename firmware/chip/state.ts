// Sending to a chip, and the lock on the wires. Features reach the wires by way of these functions.
import type { Pins } from "HT1621";
import type { BusExtras, Codes } from "../bus/bus";
import { fail } from "../checks/fail";
import { now } from "../natives";
import type { Slot } from "./commands";
import type { Core, Rows } from "./core";

/** The chip whose call has the wires in a state that only it knows. Chips may share WR and DATA, so it locks them all. */
export let lockedBy: Core | undefined;

/** With undefined, this unlocks the wires. @inline */
export function lockFor(core: Core | undefined): void {
  return void (lockedBy = core);
}

/** Throws inside `modify`. If a call was abandoned while it held the lock, this first sends its chip's whole state. @inline */
export function acquireBus(): void {
  return lockedBy && recover(lockedBy);
}

function recover(core: Core): void {
  if (core.isModifying) fail("no chip may be used inside modify()");
  idleLines(core.pins);
  restore(core, core.standby);
  lockFor(undefined);
}

/** Raises every line. CS goes first, which ends any half-sent frame. Level comes before mode, so that no pin dips. */
export function idleLines(pins: Pins): void {
  for (const line in pins) {
    const pin = pins[line as keyof Pins]!;
    if (line != "irq") digitalWrite(pin, 1);
    pinMode(pin, line == "irq" ? "input_pullup" : "output");
  }
}

/** @inline */
export function cachedExtras(core: Core): BusExtras {
  return core.busExtras || (core.busExtras = core.bus.extras());
}

/** Sends commands, unless the chip is in standby. It remembers none. @inline */
export function sendUnlessAsleep(core: Core, codes: readonly number[]): unknown {
  return acquireBus(), core.standby || core.bus.extras().commandFrame(codes);
}

/** Changes one setting. @inline */
export function sendSetting(core: Core, slot: Slot, code: number): void {
  sendUnlessAsleep(core, [code]);
  core.settings[slot] = code;
}

/** Sends RAM and then `codes`, or else every setting. In that order, the glass never turns on to rubbish. */
export function restore(core: Core, codes?: Codes): void {
  const extras = core.bus.extras();
  extras.resendAll();
  extras.commandFrame(codes || core.settings);
}

/** Sets the pace, sends `first`, and then the whole state. The lines must be idle. @inline */
export function startUp(core: Core, first: number[]): void {
  core.bus.extras().pace();
  core.bus.extras().commandFrame(first);
  const began = now();
  restore(core, core.standby);
  core.restoreMs = Math.ceil((now() - began) * 1000);
}

/**
 * Comes between a drawing call's checks and its first change. `rows` are those that it replaces. `pending` are words
 * that it has laid out already, which must outlast whatever a listener draws. @inline
 */
export function beforeChange(core: Core, what: "digits" | "icons", rows: Rows, pending?: Uint16Array): void {
  // As one expression, it reads its arguments only if there is a listener.
  return acquireBus(), core.announce && core.announce(core, what, rows, pending);
}

/** Sends what has changed in RAM, unless a batch holds it back. It follows `beforeChange`, or a look at a task. @inline */
export function sendChanges(core: Core): unknown {
  return core.isHeld || (core.sender || core.bus.flush)(undefined, core);
}
