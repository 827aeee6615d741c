import { checkWhole } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { Glyph, Mark, type Glass } from "../glass";
import { canShow, widened } from "./font";

/** Where a panel has both families of digit, the mask is of 7 segments. */
export function glyph(glass: Glass, character: string, mask: number): void {
  const code = typeof character == "string" && character.length == 1 && character.charCodeAt(0);
  if (!code || code > 255 || " .,:".includes(character)) refuse("character", "one byte other than space . , :");
  const isNarrow = glass.kinds.some(kind => !kind.wide);
  checkWhole(mask, "mask", 1, isNarrow ? 127 : Mark.Point - 1);
  for (const kind of glass.kinds) {
    const shape = kind.wide && isNarrow ? widened(mask) : mask;
    kind.font[code] = canShow(kind, shape) ? shape : Glyph.None;
  }
}
