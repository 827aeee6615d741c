// @part state
// Sending the whole remembered state again.
import type { Pins } from "HT1621";
import { Command, Slot } from "./commands";
import { Resource, type Chip, type Core } from "./core";
import { holdsWhatWasSent } from "./reading";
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
  else if (core.tasks[Resource.Counter]) codes.splice(Slot.Watchdog, Slot.Lcd - Slot.Watchdog);
  // RAM goes first, so that the glass never turns on to rubbish. No nibble is 255, so all of them are sent.
  core.link.sent.fill(255);
  core.link.flush();
  core.link.extras().commandFrame(core.asleep ? sleepCommands() : codes);
}

export function refresh(chip: Chip): void {
  const core = chip.core;
  if (core.pins.rd !== undefined) {
    const isIntact = holdsWhatWasSent(core);
    if (!isIntact) chip.repairs++;
  }
  restore(core, true);
}

/** Sets the pace, sends `first`, and then the whole state. It times what a refresh would do. The lines must be idle. @inline */
export function startUp(core: Core, first: number[]): void {
  core.link.extras().pace();
  core.link.extras().commandFrame(first);
  const began = getTime();
  if (core.refreshMs && core.pins.rd !== undefined) holdsWhatWasSent(core);
  restore(core, false);
  core.refreshCostMs = Math.ceil((getTime() - began) * 1000);
}
