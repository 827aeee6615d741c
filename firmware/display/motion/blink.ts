import { comAt, isWiredTo, segAt } from "../../bus/bus";
import { Command, Slot } from "../../chip/commands";
import { sendSetting } from "../../chip/state";
import type { Glass, Strip } from "../glass";
import { setBit } from "../segments/bits";
import { iconAt } from "../segments/icons";
import { now } from "../../natives";
import { setBlinking } from "./rhythm";

export function blink(glass: Glass, ms: number, extra?: unknown): void {
  /** 0 while the chip may have either. */
  let lastSent: Command | 0 = Command.LcdOn;
  setBlinking(glass.core, "", ms, liveRhythm => () => {
    const rhythm = liveRhythm();
    const code = rhythm && rhythm.turn & 1 ? Command.LcdOff : Command.LcdOn;
    if (code == lastSent) return;
    lastSent = 0;
    sendSetting(glass.core, Slot.Lcd, code);
    lastSent = code;
  }, extra);
}

export function blinkIcon(glass: Glass, name: string, ms: number): void {
  const position = iconAt(glass, name);
  setBlinking(glass.core, position, ms, liveRhythm => ram => {
    const rhythm = liveRhythm();
    if (rhythm) setBit(ram, position >> 2, position & 3, ~rhythm.turn & 1);
  });
}

/** Hides a field's positions from the chip and shows them again, so prints go on as usual beneath. */
export function blinkField(view: Glass, ms: number, extra?: unknown): void {
  const strip = view.strips[0];
  setBlinking(view.core, strip.first + "+" + strip.size, ms, liveRhythm => {
    const positions = positionsOf(strip);
    let lastValue = "";
    /** The last phase in which a new value stays lit. */
    let litThrough = 0;
    return ram => {
      const rhythm = liveRhythm();
      if (!rhythm) return;
      let value = "";
      for (const address in positions) value += (ram[address] & positions[address]) + ",";
      // A new value stays lit for this phase, and for the next too if less than half of this one is left.
      if (lastValue && value != lastValue) litThrough = rhythm.turn + +(rhythm.dueAt - now() < ms / 2000);
      lastValue = value;
      if (rhythm.turn & 1 && rhythm.turn > litThrough) {
        for (const address in positions) ram[address] &= ~positions[address];
      }
    };
  }, extra);
}

/** The bits of RAM that a strip lights, by address. @inline */
function positionsOf(strip: Strip): number[] {
  const positions: number[] = [];
  for (let index = 16 * strip.low; index < 16 * strip.high; index++) {
    if (isWiredTo(strip, strip.owner.wiring[index])) positions[segAt(index)] |= 1 << comAt(index);
  }
  return positions;
}
