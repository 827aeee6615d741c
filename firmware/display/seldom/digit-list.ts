import { bitOf } from "../../natives";
import { cellAt, type Glass, type Strip } from "../glass";

/** The panel's indices of those digits of a strip that are in `mask`. */
export function digitsIn(glass: Glass, strip: Strip, mask: number): number[] {
  const digits: number[] = [];
  for (let place = 0; place < strip.size; place++) {
    if (bitOf(mask, place)) digits.push(glass.cellOf.indexOf(cellAt(strip, place)));
  }
  return digits;
}
