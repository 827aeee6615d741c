// Sending what the driver remembers of a chip.
import type { Pins } from "HT1621";
import { setBusy } from "../bus/busy";
import { now } from "../natives";
import { Command, Slot } from "./commands";
import type { Core } from "./core";

/** Raises every line. CS goes first, which ends any half-sent frame. Level comes before mode, so that no pin dips. */
export function idleLines(pins: Pins): void {
  for (const line in pins) {
    const pin = pins[line as keyof Pins]!;
    if (line != "irq") digitalWrite(pin, 1);
    pinMode(pin, line == "irq" ? "input_pullup" : "output");
  }
}

/** Changes one setting. The bus must be free. @inline */
export function sendSetting(core: Core, slot: Slot, code: number): void {
  core.settings[slot] = code;
  if (!core.standby) core.dataBus.extras().commandFrame([code]);
}

/** Sends RAM and then `codes`, in that order so that the glass never turns on to rubbish. @inline */
export function sendState(core: Core, codes: readonly number[]): void {
  const extras = core.dataBus.extras();
  extras.resendAll();
  extras.commandFrame(codes);
}

/** Sends RAM, and `standby` or else every setting. The counter is cleared before it is enabled, as the sheets ask. */
export function restore(core: Core, standby?: readonly number[]): void {
  const codes: number[] = [].slice.call(core.settings);
  codes.splice(Slot.Watchdog, 0, Command.ClrTimer, Command.ClrWdt);
  sendState(core, standby || codes);
}

/** Sets the pace, sends `first`, and then the whole state. The lines must be idle. @inline */
export function startUp(core: Core, first: number[]): void {
  core.dataBus.extras().pace();
  core.dataBus.extras().commandFrame(first);
  const began = now();
  restore(core, core.standby);
  core.restoreMs = Math.ceil((now() - began) * 1000);
}

/** Sends what has changed in RAM. @inline */
export function sendChanges(core: Core): void {
  (core.sender || core.dataBus.flush)();
}

/** For `setBusy`: puts a chip back as it is remembered, after a call has been cut short. */
export function mend(core: Core): void {
  idleLines(core.lines);
  restore(core, core.standby);
  setBusy(undefined);
}
