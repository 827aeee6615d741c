import { endTasks } from "../../chip/tasks";
import type { Glass } from "../glass";

export const enum Motion {
  /** Starts the name of each task that `stop` ends. */
  Prefix = "lcd",
}

export function stop(glass: Glass): void {
  endTasks(glass.core, Motion.Prefix);
}
