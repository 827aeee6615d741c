import { checkNoMore, checkNumber } from "../../checks/check";
import { Command, Slot } from "../../chip/commands";
import type { Core } from "../../chip/core";
import { carryOn, scheduleStep, type Beat } from "../../chip/hooks/beat";
import { setFilter } from "../../chip/hooks/filters";
import { sendChanges, sendSetting } from "../../chip/state";
import { endTask } from "../../chip/tasks";
import { Bytes } from "../../natives";
import type { Glass, Strip } from "../glass";
import { Motion } from "./stop";

export function blink(glass: Glass, ms: number, extra?: unknown): void {
  const core = glass.core;
  const name = Motion.Prefix + "blink";
  if (isSettled(core, name, ms, extra)) return;
  endTask(core, name);
  if (!ms) return;
  const beat = startBlinking(core, name, ms, lit => {
    sendSetting(core, Slot.Lcd, lit ? Command.LcdOn : Command.LcdOff);
  });
  beat.finish = () => {
    clearTimeout(beat.timer);
    sendSetting(core, Slot.Lcd, Command.LcdOn);
  };
}

/** Hides a field's positions from the chip and shows them again, so prints go on as usual beneath. */
export function blinkField(view: Glass, ms: number, extra?: unknown): void {
  const core = view.core;
  const strip = view.strips[0];
  const name = `${Motion.Prefix}field${strip.first}+${strip.size}`;
  if (isSettled(core, name, ms, extra)) return;
  endTask(core, name);
  if (!ms) return;
  const positions = positionsOf(core, strip);
  const hide = (ram: Bytes) => {
    for (const address in positions) ram[address] &= ~positions[address];
  };
  const beat = startBlinking(core, name, ms, lit => {
    setFilter(core, name, lit ? undefined : hide);
    sendChanges(core);
  });
  beat.finish = () => {
    clearTimeout(beat.timer);
    setFilter(core, name);
    sendChanges(core);
  };
}

/** Checks the arguments. True if it is blinking at that rate already. */
function isSettled(core: Core, name: string, ms: number, extra: unknown): boolean {
  checkNoMore(extra, "blink takes only ms");
  if (ms !== 0) checkNumber(ms, "ms", 20, 864e5);
  return !!carryOn(core, name, ms);
}

/** Has `light` called with false and true in turn, `ms` apart. The caller says how it finishes. */
function startBlinking(core: Core, name: string, ms: number, light: (lit: boolean) => void): Beat {
  let isLit = true;
  const step = () => {
    scheduleStep(beat, ms);
    isLit = !isLit;
    light(isLit);
  };
  const beat = { purpose: ms, stepMs: ms, dueAt: getTime(), step } as Beat;
  core.tasks[name] = beat;
  scheduleStep(beat, ms);
  return beat;
}

/** The bits of RAM that a strip lights, by address. @inline */
function positionsOf(core: Core, strip: Strip): number[] {
  const ram = core.dataBus.wanted;
  const kept = new Bytes(ram);
  const positions: number[] = [];
  ram.fill(0);
  strip.words.fill(-1);
  core.dataBus.applyPatch(strip, false);
  for (let address = 0; address < ram.length; address++) if (ram[address]) positions[address] = ram[address];
  ram.set(kept);
  return positions;
}
