import { coreOf, type Chip, type Core } from "../chip/core";

/** For the constructors of this folder, which share one copy of the check. */
export function checkedCore(chip: Chip): Core {
  return coreOf(chip);
}
