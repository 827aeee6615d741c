import { checkWhole } from "../../checks/check";
import { bitOf } from "../../natives";
import { show } from "../draw";
import { kindOf, Mark, type Glass, type Strip } from "../glass";
import { withTies } from "../panel/font";
import { spotOf } from "./spot";

/** In `mask`, the point and the colon follow the last segment. */
export function segments(glass: Glass, digit: number, mask: number): void {
  const spot = spotOf(glass, digit);
  const kind = kindOf(glass, spot.cell);
  checkWhole(mask, "mask", 0, kind.wide ? 0xffff : 0x1ff);
  let bits = withTies(kind, kind.wide ? mask : (mask & 127) | ((mask >> 7) << Mark.PointBit));
  if (bits & Mark.Colon) bits |= bitOf(spot.strip.sharedDots, spot.place) * Mark.Point;
  // The digit's row, cut down to its one cell.
  const alone = Object.create(spot.strip) as Strip;
  alone.first = spot.cell;
  alone.count = 1;
  alone.words = new Uint16Array([bits]);
  show(glass.core, alone);
}
