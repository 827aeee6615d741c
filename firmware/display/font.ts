// @part compile
import { bytesOf } from "../natives";
import fourteen from "./fourteen.font";
import { Glyph, type Font, type Kind } from "./glass";
import seven from "./seven.font";

const enum Code {
  FirstPrintable = 32,
  Delete = 127,
  Degree = 0xb0,
  Count = 256,
}

/** A fresh copy, which a display may add to. The fonts take no RAM until a panel needs them. */
export function loadFont(wide: boolean): Font {
  const Masks = wide ? Int16Array : Int8Array;
  const font = new Masks(Code.Count).fill(Glyph.None);
  const packed = atob(wide ? fourteen() : seven()) as string;
  font.set(new Masks(bytesOf(packed)), Code.FirstPrintable);
  // The degree sign is stored after ASCII.
  font[Code.Degree] = font[Code.Delete];
  font[Code.Delete] = Glyph.None;
  return font;
}

/** Takes out of a kind's font what it cannot show. On 14 segments, a letter may fall back on its 7-segment shape. @inline */
export function reduceFont(kind: Kind): void {
  const font = kind.font;
  const narrow = loadFont(false);
  const isReduced = kind.lacking || kind.ties.length;
  for (let code: number = Code.FirstPrintable; isReduced && code <= Code.Degree; code++) {
    const first = font[code];
    const fits = canShow(kind, first);
    if (first < 0 || fits) continue;
    const isLetter = /[a-z]/i.test(String.fromCharCode(code));
    const second = widened(narrow[code]);
    const secondFits = canShow(kind, second);
    font[code] = kind.wide && isLetter && secondFits ? second : Glyph.None;
  }
}

/** True if a kind of digit can light exactly these segments. @inline */
export function canShow(kind: Kind, mask: number): boolean {
  const lit = withTies(kind, mask);
  return !(mask & kind.lacking) && lit == mask;
}

/** The segments that light when those of `mask` do. @inline */
export function withTies(kind: Kind, mask: number): number {
  for (const tie of kind.ties) if (mask & tie) mask |= tie;
  return mask;
}

/** A 7-segment shape on 14 segments: g stands for g1 and g2. @inline */
export function widened(mask: number): number {
  return mask | ((mask & 64) << 1);
}
