import { Bytes, bytesOf, Words } from "../natives";
import fourteen from "./fourteen.font";
import seven from "./seven.font";

/** Segment masks by Latin-1 code. 0 means that there is no glyph, except for the space. */
export type Font = Bytes | Words;

/** A fresh copy, which a display may add to. The fonts take no RAM until a panel needs them. */
export function loadFont(wide: number): Font {
  const Masks = wide ? Words : Bytes;
  const font = new Masks(256);
  font.set(new Masks(bytesOf(atob(wide ? fourteen() : seven()))), 32);
  // The degree sign is stored after ASCII.
  font[0xb0] = font[127];
  font[127] = 0;
  return font;
}
