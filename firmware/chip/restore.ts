// @part state
// Sending the whole remembered state again.
import type { Pins } from "HT1621";
import { FrameId, Sizes } from "../bus/bus";
import { Command, Slot } from "./commands";
import type { Chip, Core } from "./core";
import { closeFrame, openFrame } from "./reading";
import { sleepCommands } from "./sending";

/** Raises every line. CS goes first, which ends any half-sent frame. Level comes before mode, so that no pin dips. */
export function idleLines(pins: Pins): void {
  for (const line in pins) {
    const pin = pins[line as keyof Pins]!;
    if (line != "irq") digitalWrite(pin, 1);
    pinMode(pin, line == "irq" ? "input_pullup" : "output");
  }
}

/** Sends RAM and settings. A refresh leaves a running counter alone, so that it does not count as a kick. */
export function restore(core: Core, isRefresh: boolean): void {
  const codes: number[] = [].slice.call(core.settings);
  core.doubtful = isRefresh;
  if (!isRefresh) codes.splice(Slot.Watchdog, 0, Command.ClrTimer, Command.ClrWdt);
  else if (core.counter) codes.splice(Slot.Watchdog, Slot.Lcd - Slot.Watchdog);
  // RAM goes first, so that the glass never turns on to rubbish. No nibble is 255, so all of them are sent.
  core.bus.sent.fill(255);
  core.bus.flush();
  core.bus.extras().commandFrame(core.asleep ? sleepCommands() : codes);
}

/** True if a refresh can read the chip, and finds other RAM there than was sent. */
export function findsWrongRam(core: Core): boolean {
  if (!core.refreshMs || core.pins.rd === undefined) return false;
  const extras = core.bus.extras();
  openFrame(core, extras, FrameId.Read, 0);
  const found = extras.receive(Sizes.Ram);
  closeFrame(core);
  return found.join() != core.bus.sent.join();
}

/** @inline */
export function refresh(chip: Chip): void {
  if (findsWrongRam(chip.core)) chip.repairs++;
  restore(chip.core, true);
}

/** Sets the pace, sends `first`, and then the whole state, which it times. The lines must be idle. @inline */
export function startUp(core: Core, first: number[]): void {
  core.bus.extras().pace();
  core.bus.extras().commandFrame(first);
  const began = getTime();
  findsWrongRam(core);
  restore(core, false);
  core.refreshCostMs = Math.ceil((getTime() - began) * 1000);
}
