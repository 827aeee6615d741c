import { checkBusFree } from "../../bus/busy";
import { Command } from "../commands";
import type { Chip } from "../core";
import { restore } from "../state";

export function sleep(chip: Chip): void {
  const core = chip.core;
  checkBusFree();
  // SYS DIS does nothing with an external clock, so everything is stopped by name.
  core.standby = [Command.ToneOff, Command.IrqDis, Command.WdtDis, Command.TimerDis, Command.LcdOff, Command.SysDis];
  core.dataBus.extras().commandFrame(core.standby);
}

export function wake(chip: Chip): void {
  const core = chip.core;
  checkBusFree();
  if (!core.standby) return;
  restore(core);
  core.standby = undefined;
}
