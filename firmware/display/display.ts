// @part display
import type * as Api from "HT1621";
import { checkBusFree } from "../bus/bus";
import { checkFunction } from "../check";
import { biasCommand } from "../chip/commands";
import { coreOf, Resource, type Chip } from "../chip/core";
import { sendCommands } from "../chip/sending";
import { endTasks } from "../chip/tasks";
import { addMethodsOnDemand, type MethodTable } from "../methods";
import { blinkGlass } from "./blink";
import { compilePanel } from "./compile";
import { describeRows, setGlyph, setMark, setSegments } from "./digits";
import { createField } from "./field";
import { attach, type CompiledPanel, type Glass } from "./glass";
import { icon, level } from "./icons";
import { pdc6x1 } from "./pdc-6x1";
import { fillRam } from "./prepare";
import { print } from "./print";
import { scroll } from "./scroll";
import { time } from "./time";

/** A profile's panel offers what the build compiled, unless the program may have changed the panel since. */
interface ProfilePanel extends Api.Panel {
  precompiled?(): CompiledPanel | undefined;
}

export function Display(this: Api.Display, chip: Chip, given?: ProfilePanel): void {
  const core = coreOf(chip);
  const panel: ProfilePanel = given === undefined ? pdc6x1() : given;
  const offered = panel && panel.precompiled && panel.precompiled();
  const glass = (offered && offered.build == BUILD ? offered : compilePanel(panel)) as Glass;
  sendCommands(core, [biasCommand(panel.bias, panel.commons)]);
  glass.core = core;
  for (const strip of glass.strips) attach(strip, glass);
  this.print = print.bind(null, glass);
  addMethodsOnDemand(this, displayMethods, glass);
}

function displayMethods(): MethodTable<Glass, Omit<Api.Display, "print">> {
  return {
    time: glass => time.bind(null, glass),
    icon: glass => icon.bind(null, glass),
    level: glass => level.bind(null, glass),
    clear: glass => fillRam.bind(null, 0, glass),
    fill: glass => fillRam.bind(null, 15, glass),
    point: glass => setMark.bind(null, false, glass),
    colon: glass => setMark.bind(null, true, glass),
    segments: glass => setSegments.bind(null, glass),
    glyph: glass => setGlyph.bind(null, glass),
    field: glass => createField.bind(null, glass),
    rows: glass => describeRows.bind(null, glass),
    scroll: glass => scroll.bind(null, glass),
    blink: glass => blinkGlass.bind(null, glass),

    batch: glass => fn => {
      const bus = glass.core.link;
      checkFunction(fn, "fn");
      checkBusFree();
      bus.hold++;
      try {
        fn();
      } finally {
        bus.hold--;
        if (!bus.hold) bus.flush();
      }
    },

    stop: glass => endTasks.bind(null, Resource.Blink, Resource.End, glass.core),
  };
}
