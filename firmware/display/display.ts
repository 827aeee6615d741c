import type * as Api from "HT1621";
import { Slot } from "../chip/commands";
import type { Core } from "../chip/core";
import { sendSetting } from "../chip/state";
import { Family } from "../family";
import { attach, type CompiledPanel, type Glass } from "./glass";
import { print } from "./print";

/** A profile's panel offers what the build compiled, unless the program may have changed the panel since. */
export interface ProfilePanel extends Api.Panel {
  precompiled?(): CompiledPanel | undefined;
}

/** @inline */
export function precompiled(panel: ProfilePanel | undefined): CompiledPanel | undefined {
  const offered = panel && panel.precompiled && panel.precompiled();
  return offered && offered.build === BUILD ? offered : undefined;
}

/** Sets the chip up for a panel, and gives `display` its `print`. @inline */
export function openDisplay(display: Pick<Api.Display, "print">, core: Core, panel: CompiledPanel): Glass {
  const glass = panel as Glass;
  if (Family.HasBias) {
    sendSetting(core, Slot.Bias, glass.drive);
    core.glassDrive = glass.drive;
  }
  glass.core = core;
  for (const strip of glass.strips) attach(strip, glass);
  display.print = print.bind(null, glass);
  return glass;
}
