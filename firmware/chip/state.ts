// Sending what the driver remembers of a chip.
import type { Pins } from "HT1621";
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
export function sendState(core: Core, codes: number[]): void {
  const extras = core.dataBus.extras();
  extras.resendAll();
  extras.commandFrame(core.standby || codes);
}

/** Sends RAM and every setting. The counter is cleared before it is enabled, as the sheets ask. */
export function restore(core: Core): void {
  const codes: number[] = [].slice.call(core.settings);
  codes.splice(Slot.Watchdog, 0, Command.ClrTimer, Command.ClrWdt);
  sendState(core, codes);
}

/** Sets the pace, sends `first`, and then the whole state. The lines must be idle. @inline */
export function startUp(core: Core, first: number[]): void {
  core.dataBus.extras().pace();
  core.dataBus.extras().commandFrame(first);
  const began = getTime();
  restore(core);
  core.restoreMs = Math.ceil((getTime() - began) * 1000);
}

/** Sends what has changed in RAM. @inline */
export function sendChanges(core: Core): void {
  (core.sender || core.dataBus.flush)();
}
