import { checkBusFree } from "../../bus/busy";
import { Command } from "../commands";
import type { Chip } from "../core";
import { idleLines, startUp } from "../state";

export function init(chip: Chip): void {
  const core = chip.core;
  checkBusFree();
  idleLines(core.pins);
  // A chip in TEST mode may take nothing else.
  startUp(core, [Command.Normal]);
}
