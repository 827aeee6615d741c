// Starting and stopping a chip that is connected.
import { Command } from "../commands";
import type { Chip } from "../core";
import { acquireBus, idleLines, lockFor, restore, startUp } from "../state";
import { endAllTasks } from "../tasks/tasks";

export function sleep(chip: Chip): void {
  const core = chip.core;
  acquireBus();
  // SYS DIS does nothing with an external clock, so everything is stopped by name.
  core.standby = [Command.ToneOff, Command.IrqDis, Command.WdtDis, Command.TimerDis, Command.LcdOff, Command.SysDis];
  core.bus.extras().commandFrame(core.standby);
}

export function wake(chip: Chip): void {
  const core = chip.core;
  acquireBus();
  if (!core.standby) return;
  restore(core);
  core.standby = undefined;
}

export function init(chip: Chip): void {
  const core = chip.core;
  acquireBus();
  lockFor(core);
  idleLines(core.pins);
  // A chip in TEST mode may take nothing else.
  startUp(core, [Command.Normal]);
  lockFor(undefined);
}

export function close(chip: Chip): void {
  const core = chip.core;
  acquireBus();
  endAllTasks(core);
  // What was blinking may be dark.
  if (core.sender) core.sender(undefined, core);
}
