import { checkWhole } from "../../checks/check";
import { refuse } from "../../checks/fail";
import { bytesOf } from "../../natives";
import fourteen from "../fourteen.font";
import { Glyph, Mark, type Font, type Glass, type Kind } from "../glass";
import seven from "../seven.font";

const enum Code {
  FirstPrintable = 32,
  Delete = 127,
  Degree = 0xb0,
  Count = 256,
  /** How many glyphs a packed font has. The shapes that read as numerals follow them. */
  Packed = 96,
}

/** Gives a kind of digit a fresh copy of its family's font, which a display may add to. */
function loadFont(kind: Kind): Font {
  const Masks = kind.wide ? Int16Array : Int8Array;
  const text = atob(kind.wide ? fourteen() : seven()) as string;
  const packed = new Masks(bytesOf(text));
  const font = new Masks(Code.Count).fill(Glyph.None);
  font.set(packed.subarray(0, Code.Packed), Code.FirstPrintable);
  // The degree sign is stored after ASCII.
  font[Code.Degree] = font[Code.Delete];
  font[Code.Delete] = Glyph.None;
  kind.font = font;
  kind.numerals = new Masks(packed.subarray(Code.Packed));
  return font;
}

/** Gives a kind its font, less what it cannot show. On 14 segments a letter or a numeral may take its 7-segment shape. @inline */
export function fitFont(kind: Kind): void {
  const font = loadFont(kind);
  const narrow = loadFont({} as Kind);
  const isReduced = kind.lacking || kind.ties.length;
  // In a variable, it is loaded only once.
  const fitsKind = canShow;
  for (let code: number = Code.FirstPrintable; isReduced && code <= Code.Degree; code++) {
    if (font[code] < 0 || fitsKind(kind, font[code])) continue;
    const mayChange = /[a-z\d]/i.test(String.fromCharCode(code));
    const second = widened(narrow[code]);
    font[code] = kind.wide && mayChange && fitsKind(kind, second) ? second : Glyph.None;
  }
}

/** True if a kind of digit can light exactly these segments. */
function canShow(kind: Kind, mask: number): boolean {
  const lit = withTies(kind, mask);
  return !(mask & kind.lacking) && lit == mask;
}

/** The segments that light when those of `mask` do. @inline */
export function withTies(kind: Kind, mask: number): number {
  for (const tie of kind.ties) if (mask & tie) mask |= tie;
  return mask;
}

/** A 7-segment shape on 14 segments: g stands for g1 and g2. @inline */
function widened(mask: number): number {
  return mask | ((mask & 64) << 1);
}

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
