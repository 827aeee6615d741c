import { ICON, partsOf, type Labels } from "../config/labels";
import { ONLY_WIDE, SEGMENTS, type Stroke } from "../draw/segments";
import { UserError } from "../host/errors";

/** An answer that is not taken, where an earlier one may be at fault. Each asker has its own way to ask that again. */
export class Doubt extends UserError {
  /** `part` is such as "3a". Without one, it is for the user to pick. */
  constructor(message: string, readonly part?: string) {
    super(message);
  }
}

/** True for segments that no digit has both of: g and those of 14 segments, or a bar and its half. */
function excludes(one: Stroke, other: Stroke): boolean {
  return (one === "g" && ONLY_WIDE.includes(other)) || SEGMENTS[other]?.halfOf === one;
}

/** Says so if an earlier label names the same as this one, or gives its digit another number of segments. */
export function clashOf(label: string, labels: Labels): Doubt | undefined {
  const names = (each: string) => partsOf(each).filter(part => part.startsWith(ICON) || !part.endsWith("colon"));
  for (const [key, other] of Object.entries(labels)) {
    if (names(label).some(name => names(other).includes(name))) {
      return new Doubt(`${label} is already at [${key}].`, other);
    }
  }
  const strokeOf = (part: string) => part.replace(/^\d+/, "") as Stroke;
  const other = [label, ...Object.values(labels)].flatMap(partsOf).find(part => parseInt(part) === parseInt(label) &&
    partsOf(label).some(own => excludes(strokeOf(own), strokeOf(part)) || excludes(strokeOf(part), strokeOf(own))));
  return other === undefined
    ? undefined
    : new Doubt(`A digit has 7, 14 or 16 segments, and ${label} does not go with ${other}, which this one has.`, other);
}
