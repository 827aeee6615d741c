import type * as Api from "HT1621";
import { checkBusFree, Sizes } from "../bus/bus";
import { checkFunction } from "../check";
import { biasCommand } from "../chip/commands";
import { coreOf, Resource, type Chip } from "../chip/core";
import { sendCommands } from "../chip/sending";
import { endTask, endTasks } from "../chip/tasks";
import { addMethodsOnDemand } from "../methods";
import { blinkGlass } from "./blink";
import { compilePanel } from "./compile";
import { describeRows, setGlyph, setMark, setSegments } from "./digits";
import { createField } from "./field";
import { attach, Trait, type CompiledPanel, type Glass } from "./glass";
import { iconMethods } from "./icons";
import { pdc6x1 } from "./pdc-6x1";
import { fillRam, useWiring } from "./prepare";
import { printer } from "./print";
import { scroll } from "./scroll";
import { timePrinter } from "./time";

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
  for (const row of glass.rows) attach(row, core.bus.cells);
  useWiring(glass);
  this.print = printer(glass, glass.rows);
  addMethodsOnDemand(this, displayMethods, glass);
}

function displayMethods(glass: Glass): Omit<Api.Display, "print"> {
  return Object.assign(iconMethods(glass), {
    time: timePrinter(glass, glass.rows),
    clear: () => fillRam(glass, 0),
    fill: () => fillRam(glass, 15),
    point: (digit, lit) => setMark(glass, Trait.Point, digit, lit),
    colon: (digit, lit) => setMark(glass, Trait.Colon, digit, lit),
    segments: (digit, mask) => setSegments(glass, digit, mask),
    glyph: (character, mask) => setGlyph(glass, character, mask),
    field: digits => createField(glass, digits),
    rows: () => describeRows(glass),
    scroll: (text, options) => scroll(glass, text, options),
    blink: (ms: number, more?: unknown) => blinkGlass(glass.core, ms, more),

    batch(fn) {
      const bus = glass.core.bus;
      if (typeof fn != "function") checkFunction(fn, "fn");
      checkBusFree();
      bus.hold++;
      try {
        fn();
      } finally {
        bus.hold--;
        if (!bus.hold) bus.flush();
      }
    },

    stop() {
      endTask(glass.core, Resource.Blink);
      endTasks(glass.core, Resource.Scroll, Resource.Scroll + Sizes.Cells);
      endTasks(glass.core, Resource.FieldBlink, Infinity);
    },
  } satisfies Partial<Api.Display>);
}
