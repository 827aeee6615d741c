import type { Chip } from "../core";
import { endTasks } from "../tasks";

export function close(chip: Chip): void {
  endTasks(chip.core, "");
}
