// @part motion
import { checkNumber } from "../check";
import { fail } from "../fail";
import { Command } from "../chip/commands";
import { Resource, type Core } from "../chip/core";
import { sendCommands } from "../chip/sending";
import { endTask, startTask } from "../chip/tasks";
import { Bytes } from "../natives";
import type { Glass, Strip } from "./glass";

function checkBlink(ms: number, more: unknown): void {
  if (more && typeof more == "object") fail("blink takes only ms; for some digits, use lcd.field([2, 3]).blink(500)");
  if (ms !== 0) checkNumber(ms, "ms", 20, 864e5);
}

/** Calls `hide` and `show` in turn, `ms` apart, and `show` at the end. */
function startBlinking(core: Core, resource: number, hide: () => void, show: () => void, ms: number): void {
  let isLit = true;
  const toggle = () => {
    isLit = !isLit;
    if (isLit) show();
    else hide();
  };
  startTask(core, resource, show, toggle, ms);
}

export function blinkGlass(glass: Glass, ms: number, more?: unknown): void {
  const core = glass.core;
  checkBlink(ms, more);
  endTask(core, Resource.Blink);
  if (ms) startBlinking(core, Resource.Blink, sendCommands.bind(null, core, [Command.LcdOff]), sendCommands.bind(null, core, [Command.LcdOn]), ms);
}

/** Hides a field's positions from the chip and shows them again, so prints go on as usual beneath. */
export function blinkField(core: Core, strip: Strip, ms: number, more?: unknown): void {
  const resource = Resource.FieldBlink + 64 * strip.first + strip.span;
  checkBlink(ms, more);
  endTask(core, resource);
  const bus = core.link;
  const hidden = bus.extras().hidden;
  const positions = positionsOf(core, strip);
  const light = (lit: boolean) => {
    for (const address in positions) hidden[address] = lit ? hidden[address] & ~positions[address] : hidden[address] | positions[address];
    if (!bus.hold) bus.flush();
  };
  if (ms) startBlinking(core, resource, light.bind(null, false), light.bind(null, true), ms);
}

/** The bits of RAM that a strip lights, by address. @inline */
function positionsOf(core: Core, strip: Strip): number[] {
  const bus = core.link;
  const kept = new Bytes(bus.wanted);
  const positions: number[] = [];
  bus.wanted.fill(0);
  bus.cells.fill(-1);
  bus.hold++;
  bus.paint(strip);
  bus.hold--;
  for (let address = 0; address < kept.length; address++) if (bus.wanted[address]) positions[address] = bus.wanted[address];
  bus.wanted.set(kept);
  return positions;
}
