import { checkWhole } from "../../checks/check";
import { bitOf } from "../../natives";
import { show } from "../draw";
import { kindOf, Mark, type Glass, type Strip } from "../glass";
import { withTies } from "../panel/font";
import { checkedCell, placeOf, rowOf } from "./spot";

/** In `mask`, the point and the colon follow the last segment. */
export function segments(glass: Glass, digit: number, mask: number): void {
  const cell = checkedCell(glass, digit);
  const strip = rowOf(glass, cell);
  const kind = kindOf(glass, cell);
  checkWhole(mask, "mask", 0, kind.wide ? 0xffff : 0x1ff);
  let bits = withTies(kind, kind.wide ? mask : (mask & 127) | ((mask >> 7) << Mark.PointBit));
  if (bits & Mark.Colon) bits |= bitOf(strip.sharedDots, placeOf(strip, cell)) * Mark.Point;
  // The digit's row, cut down to its one cell.
  const alone = Object.create(strip) as Strip;
  alone.first = cell;
  alone.count = 1;
  alone.words = new Uint16Array([bits]);
  show(glass.core, alone);
}
