// @part prepare
import { checkBusFree, Sizes } from "../bus/bus";
import { Resource } from "../chip/core";
import { endTask, endTasks } from "../chip/tasks";
import type { Glass } from "./glass";

/** Announces a change of digits, ends the scroll in the row that starts at cell `row`, and loads the panel's wiring. */
export function beforeDraw(glass: Glass, row?: number): void {
  const core = glass.core;
  const bus = core.bus;
  checkBusFree();
  if (bus.onDraw) {
    // The listener may draw too.
    const cells = new Int16Array(bus.cells);
    bus.onDraw("digits");
    bus.cells.set(cells);
  }
  if (row && core.tasks[Resource.Scroll + row]) endTask(core, Resource.Scroll + row);
  useWiring(glass);
  let isQuiet = !bus.onDraw;
  for (const resource in core.tasks) if (+resource >= Resource.Scroll && +resource < Resource.Scroll + Sizes.Cells) isQuiet = false;
  core.readyFor = isQuiet ? glass : undefined;
}

export function useWiring(glass: Glass): void {
  const core = glass.core;
  if (core.wiredFor === glass) return;
  core.bus.extras().useWiring(glass.wiring);
  core.wiredFor = glass;
  core.readyFor = undefined;
}

/** Sets every nibble, and ends every scroll. */
export function fillRam(glass: Glass, nibble: number): void {
  const bus = glass.core.bus;
  beforeDraw(glass);
  endTasks(glass.core, Resource.Scroll, Resource.Scroll + Sizes.Cells);
  bus.wanted.fill(nibble);
  if (!bus.hold) bus.flush();
}
