import { fail } from "../../checks/fail";
import { Glyph, type Glass } from "../glass";

/** Throws if a character of a tidy text is in none of the panel's fonts. */
export function checkGlyphs(glass: Glass, text: string): void {
  for (const character of text) {
    let isKnown = ".,:".includes(character);
    for (const kind of glass.kinds) if (kind.font[character.charCodeAt(0)] != Glyph.None) isKnown = true;
    if (!isKnown) refuseCharacter(character);
  }
}

export function refuseCharacter(character: string): never {
  fail(`this panel has no glyph for "${character}" (code ${character.charCodeAt(0)}); add one with glyph()`);
}
