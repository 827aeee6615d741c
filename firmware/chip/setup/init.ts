import { checkBusFree, setBusy } from "../../bus/busy";
import { Command } from "../commands";
import type { Chip } from "../core";
import { idleLines, mend, startUp } from "../state";

export function init(chip: Chip): void {
  const core = chip.core;
  checkBusFree();
  setBusy(mend.bind(null, core));
  idleLines(core.lines);
  // A chip in TEST mode may take nothing else.
  startUp(core, [Command.Normal]);
  setBusy(undefined);
}
