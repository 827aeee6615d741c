// The module "HT1621": what require() gives.
//
// A folder is also a unit of loading. The build wraps each folder's functions in one loader, which makes them anew
// for each call, since a function that exists takes RAM. So a call is slower the larger its folder is, unless a mark
// at the end of the function's comment says otherwise. docs/architecture.md explains the three marks.
import type * as Api from "HT1621";
import { openChip } from "./chip/connect";
import { coreOf, type Chip } from "./chip/core";
import { addMethodsOnDemand } from "./chip/methods";
import { admitSubclass } from "./chip/setup/subclass";
import { openDisplay, precompiled, type ProfilePanel } from "./display/display";
import * as kept from "./kept";

function Display(this: Api.Display, chip: Chip, panel?: ProfilePanel): void {
  const core = coreOf(chip);
  const offered = precompiled(panel);
  const glass = openDisplay(this, core, offered || kept.compilePanel(panel));
  const kind = Object.getPrototypeOf(this) as object;
  if (kept.hasDisplayMethods) addMethodsOnDemand(this, kept.displayMethods, glass);
  if (kind !== Display.prototype) admitSubclass(this, Display, kind);
}

/** @resident */
function connect(pins: Api.Pins, options?: Api.ChipOptions): Chip {
  pins = kept.beforeConnect(pins, options);
  options = options || {};
  const chip = openChip(pins, options, kept.buses(), kept.processors());
  if (kept.hasChipMethods) addMethodsOnDemand(chip, kept.chipMethods, chip);
  kept.afterConnect(chip, options);
  // For `ht1621 flash` to report.
  api.busKind = chip.busKind;
  return chip;
}

const api: { busKind?: string } = kept.moduleOf(connect, Display);
export default api;
