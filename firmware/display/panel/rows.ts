import type { Row } from "HT1621";
import type { Glass } from "../glass";
import { Place } from "../places";
import { digitsIn } from "../seldom/digit-list";

export function rows(glass: Glass): Row[] {
  const described: Row[] = [];
  for (const strip of glass.strips) {
    const digits = digitsIn(glass, strip, Place.Anywhere);
    const points = digitsIn(glass, strip, strip.pointMask);
    const colons = digitsIn(glass, strip, strip.colonMask);
    described.push({ digits, points, colons });
  }
  return described;
}
