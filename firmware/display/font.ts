import fourteen from "./fourteen.font";
import seven from "./seven.font";

/** Segment masks by Latin-1 code. 0 means that there is no glyph, except for the space. */
export type Font = Uint8Array | Uint16Array;

const DEGREE = 0xb0;

/** A fresh copy, which a display may add to. The fonts take no RAM until a panel needs them. */
export function loadFont(wide: boolean): Font {
  const Masks = wide ? Uint16Array : Uint8Array;
  const font = new Masks(256);
  font.set(new Masks(E.toArrayBuffer(atob(wide ? fourteen() : seven()))), 32);
  // The degree sign is stored after ASCII.
  font[DEGREE] = font[127];
  font[127] = 0;
  return font;
}

/** The character codes of a text. A sign such as the degree may arrive as one byte or as two of UTF-8. */
export function characterCodes(text: string): number[] {
  const codes: number[] = [];
  for (const character of text) {
    const code = character.charCodeAt(0);
    codes.push(code >> 6 == 2 && codes[codes.length - 1] >> 1 == 0x61 ? (codes.pop()! - 0xc2) * 64 + code : code);
  }
  return codes;
}
