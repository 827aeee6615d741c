import { fail } from "../../checks/fail";
import { Glyph, type Glass } from "../glass";

/** A degree sign may arrive as two bytes of UTF-8, or inside a string that Espruino marks as UTF-8. */
export function asBytes(text: string): string {
  let bytes = "";
  for (const character of text.split("\xC2\xB0").join("\xB0")) {
    const code = character.charCodeAt(0);
    if (code > 255) refuseCharacter(character);
    bytes += String.fromCharCode(code);
  }
  return bytes;
}

/** Throws if a character of a tidy text is in none of the panel's fonts. */
export function checkGlyphs(glass: Glass, text: string): void {
  for (const character of text) {
    let isKnown = ".,:".includes(character);
    for (const kind of glass.kinds) if (kind.font[character.charCodeAt(0)] != Glyph.None) isKnown = true;
    if (!isKnown) refuseCharacter(character);
  }
}

function refuseCharacter(character: string): never {
  fail(`this panel has no glyph for "${character}" (code ${character.charCodeAt(0)}); add one with glyph()`);
}
