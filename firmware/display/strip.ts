// @part strip
import { bitOf, Bytes } from "../natives";
import { Glyph, Trait, type CompiledPanel, type Font, type Strip } from "./glass";
import { timeShape } from "./time";

const enum Strips {
  /** More digits than any strip has. */
  Beyond = 99,
  /** A number's whole part is counted up to ten figures and a sign. */
  LongestWholePart = 11,
  Minus = 45,
  Zero = 48,
}

/** Works out all that a print needs to know of `size` digits, from cell `first` on. */
export function describeStrip(panel: CompiledPanel, first: number, size: number): Strip {
  const signs = panel.traits[first] & Trait.Minus ? 1 : 0;
  const strip = {
    first: first - signs,
    count: size + signs,
    size,
    row: first,
    points: 0,
    colons: 0,
    sharedDots: 0,
    font: panel.kinds[panel.traits[first + size - 1] >> Trait.KindShift].font,
    otherFonts: undefined,
    zeros: "",
    minus: "",
  } as Strip;

  const otherFonts: Font[] = [];
  let isPlain = !signs;
  for (let digit = 0; digit < size; digit++) {
    const traits = panel.traits[first + digit];
    const kind = panel.kinds[traits >> Trait.KindShift];
    if (traits & Trait.Point) strip.points |= 1 << digit;
    if (traits & Trait.Colon) strip.colons |= 1 << digit;
    if (traits & Trait.SharedDot) strip.sharedDots |= 1 << digit;
    if (kind !== panel.kinds[panel.traits[first + size - 1] >> Trait.KindShift]) otherFonts[digit] = kind.font;
    if (kind.lacking || kind.ties.length || otherFonts.length) isPlain = false;
    strip.zeros += kind.font[Strips.Zero] == Glyph.None ? " " : "0";
    if (!strip.minus && kind.font[Strips.Minus] != Glyph.None) strip.minus = "-".padStart(digit + 1);
  }
  if (!isPlain) strip.otherFonts = otherFonts;
  findPoints(strip);
  findTimeEnds(strip);
  return strip;
}

/** @inline */
function findPoints(strip: Strip): void {
  const toNext = new Bytes(Math.max(strip.size + 1, Strips.LongestWholePart) + 1).fill(Strips.Beyond);
  const toLast = new Bytes(strip.size + 1);
  for (let count = 1; count <= strip.size; count++) toLast[count] = bitOf(strip.points, count - 1) ? count : toLast[count - 1];
  for (let count = strip.size; count > 0; count--) toNext[count] = toLast[count] == count ? count : toNext[count + 1];
  strip.toNextPoint = toNext;
  strip.toLastPoint = toLast;
}

/** A shorter time has every place that a longer one has, and one more to the left. @inline */
function findTimeEnds(strip: Strip): void {
  strip.timeEnds = new Bytes(timeShape(strip.size + 1, 2));
  for (const parts of [2, 3]) {
    let best = strip.size;
    for (let length = strip.size; length >= 2 * parts - 1; length--) {
      if (separatorScore(strip, length, parts) > separatorScore(strip, best, parts)) best = length;
      strip.timeEnds[timeShape(length, parts)] = best;
    }
  }
}

/** How well a time that ends after `end` digits is parted. Two points beat one colon, and a colon beats a point. */
export function separatorScore(strip: Strip, end: number, parts: number): number {
  let score = 0;
  for (let digit = end - 3; parts > 1; parts--) {
    score += bitOf(strip.colons, digit) ? 3 : 2 * bitOf(strip.points, digit);
    digit -= 2;
  }
  return score;
}
