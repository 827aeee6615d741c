import { checkWhole } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { Glyph, Mark, type Glass } from "../glass";
import { canShow, widened } from "./font";

/** Where a panel has both families of digit, the mask is of 7 segments. */
export function glyph(glass: Glass, character: string, mask: number): void {
  if (typeof character != "string" || character.length != 1 || character > "\xFF" || "\0 .,:".includes(character)) {
    refuse("character", "one byte other than space . , :");
  }
  const isNarrow = glass.kinds.some(kind => !kind.wide);
  checkWhole(mask, "mask", 1, isNarrow ? 127 : Mark.Point - 1);
  for (const kind of glass.kinds) {
    const shape = kind.wide && isNarrow ? widened(mask) : mask;
    kind.font[character.charCodeAt(0)] = canShow(kind, shape) ? shape : Glyph.None;
  }
}
