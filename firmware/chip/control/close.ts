import type { Chip } from "../core";
import { endAllTasks } from "../tasks";

export function close(chip: Chip): void {
  endAllTasks(chip.core);
}
