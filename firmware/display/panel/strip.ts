import { Bytes } from "../../natives";
import { Glyph, kindOf, Trait, type CompiledPanel, type Font, type Strip } from "../glass";

const enum Strips {
  /** More digits than any strip has. */
  Beyond = 99,
  /** A number's whole part is counted up to ten figures and a sign. */
  LongestWholePart = 11,
  /** From the last digit of the hours to the end of the seconds. */
  TimeAfterHours = 5,
  Minus = 45,
  Zero = 48,
}

/** What a field takes over from its row. */
export type RowFacts = Pick<Strip, "rowSet" | "low" | "high">;

/** Works out all that a print needs to know of `size` digits of a row, from cell `first` on. @cached */
export function describeStrip(panel: CompiledPanel, row: RowFacts, first: number, size: number): Strip {
  const signs = panel.traits[first] & Trait.Minus ? 1 : 0;
  const lastKind = kindOf(panel, first + size - 1);
  const otherFonts: Font[] = [];
  const strip = {
    size,
    signs,
    otherFonts: signs || lastKind.lacking || lastKind.ties.length ? otherFonts : undefined,
    font: lastKind.font,
    pointMask: 0,
    first: first - signs,
    count: size + signs,
    toNextPoint: new Bytes(size + Strips.LongestWholePart + 1).fill(Strips.Beyond),
    toLastPoint: new Bytes(size + 1),
    colonMask: 0,
    sharedDots: 0,
    pairedEnds: 0,
    rowSet: row.rowSet,
    low: row.low,
    high: row.high,
    zeroPad: "",
    minusPad: "-".padStart(size + 1, " "),
  } as Strip;

  for (let digit = size; digit--; ) {
    const traits = panel.traits[first + digit];
    const kind = kindOf(panel, first + digit);
    if (traits & Trait.Point) {
      strip.pointMask |= 1 << digit;
      strip.toLastPoint.fill(digit + 1, digit + 1, strip.toNextPoint[digit + 1]);
      strip.toNextPoint.fill(digit + 1, 0, digit + 2);
    }
    if (traits & Trait.Colon) strip.colonMask |= 1 << digit;
    if (traits & Trait.SharedDot) strip.sharedDots |= 1 << digit;
    if (traits & Trait.PairedColon) strip.pairedEnds |= 1 << (digit + Strips.TimeAfterHours);
    if (kind !== lastKind) {
      otherFonts[digit] = kind.font;
      strip.otherFonts = otherFonts;
    }
    strip.zeroPad = (kind.font[Strips.Zero] == Glyph.None ? " " : "0") + strip.zeroPad;
    if (kind.font[Strips.Minus] != Glyph.None) strip.minusPad = "-".padStart(digit + 1, " ");
  }
  return strip;
}
