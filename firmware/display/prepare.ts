// @part tasks
import { checkBusFree } from "../bus/bus";
import { Resource, type Core } from "../chip/core";
import { endTask, endTasks } from "../chip/tasks";
import type { Glass } from "./glass";

/** Announces a change of digits, and ends the scroll in the row that starts at cell `row`. */
export function beforeDraw(core: Core, row?: number): void {
  const bus = core.link;
  checkBusFree();
  if (bus.listener) {
    // The listener may draw too.
    const cells = new Int16Array(bus.cells);
    bus.listener("digits");
    bus.cells.set(cells);
  }
  if (row && core.tasks[Resource.Scroll + row]) endTask(core, Resource.Scroll + row);
  core.isWatched = !!bus.listener;
  for (const resource in core.tasks) if (+resource >= Resource.Scroll && +resource < Resource.FieldBlink) core.isWatched = true;
}

/** Sets every nibble, and ends every scroll. */
export function fillRam(nibble: number, glass: Glass): void {
  const bus = glass.core.link;
  beforeDraw(glass.core);
  endTasks(Resource.Scroll, Resource.FieldBlink, glass.core);
  bus.wanted.fill(nibble);
  if (!bus.hold) bus.flush();
}
