import type { DrawListener } from "HT1621";
import { checkFunction } from "../../checks/check";
import { Rows, type Chip } from "../core";
import { setListener } from "./listeners";

export function onDraw(chip: Chip, hear?: DrawListener): void {
  if (hear !== undefined) checkFunction(hear, "listener");
  setListener(chip.core, "user", hear && { interest: Rows.All, hear });
}
