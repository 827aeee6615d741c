// @part blink
import { checkNumber, fail } from "../check";
import { Command } from "../chip/commands";
import { Resource, type Core } from "../chip/core";
import { sendCommands } from "../chip/sending";
import { endTask, startTask } from "../chip/tasks";
import { Bytes } from "../natives";
import type { Glass, Strip } from "./glass";
import { useWiring } from "./prepare";

function checkBlink(ms: number, more: unknown): void {
  if (more && typeof more == "object") fail("blink takes only ms; to blink some digits, use lcd.field([2, 3]).blink(500)");
  if (ms !== 0) checkNumber(ms, "ms", 20, 864e5);
}

export function blinkGlass(core: Core, ms: number, more: unknown): void {
  checkBlink(ms, more);
  let isLit = true;
  const light = (lit: boolean) => {
    if (lit != isLit) sendCommands(core, [lit ? Command.LcdOn : Command.LcdOff]);
    isLit = lit;
  };
  if (ms) startTask(core, Resource.Blink, light.bind(null, true), () => light(!isLit), ms);
  else endTask(core, Resource.Blink);
}

/** Hides a field's positions from the chip and shows them again, so prints go on as usual beneath. */
export function blinkField(glass: Glass, strip: Strip, ms: number, more: unknown): void {
  checkBlink(ms, more);
  const core = glass.core;
  const bus = core.bus;
  const resource = Resource.FieldBlink + 64 * strip.first + strip.count;
  endTask(core, resource);
  if (!ms) return;
  const positions = positionsOf(glass, strip);
  let isLit = true;
  const light = (lit: boolean) => {
    isLit = lit;
    for (const address in positions) {
      if (lit) bus.hidden[address] &= ~positions[address];
      else bus.hidden[address] |= positions[address];
    }
    if (!bus.hold) bus.flush();
  };
  startTask(core, resource, light.bind(null, true), () => light(!isLit), ms);
}

/** The bits of RAM that a strip lights, by address. @inline */
function positionsOf(glass: Glass, strip: Strip): number[] {
  const bus = glass.core.bus;
  const kept = new Bytes(bus.wanted);
  const positions: number[] = [];
  useWiring(glass);
  bus.wanted.fill(0);
  bus.cells.fill(-1);
  bus.hold++;
  bus.paint(strip);
  bus.hold--;
  for (let address = 0; address < kept.length; address++) if (bus.wanted[address]) positions[address] = bus.wanted[address];
  bus.wanted.set(kept);
  return positions;
}
