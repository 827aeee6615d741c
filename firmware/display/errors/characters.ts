// Characters that are more than one byte, or that no font has.
import { fail } from "../../checks/fail";
import { Glyph, type Glass } from "../glass";
import { hasEveryCall } from "./advice";

/** A degree sign may arrive as two bytes of UTF-8, or inside a string that Espruino marks as UTF-8. */
export function asBytes(text: string): string {
  let bytes = "";
  // In a marked string, `for…of` gives each character as its bytes.
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 255) refuseCharacter(text[index]);
    bytes += String.fromCharCode(code);
  }
  return bytes.split("\xC2\xB0").join("\xB0");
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
  const cure = hasEveryCall ? '; print "~" after glyph("~", mask)' : "";
  fail(`this panel has no glyph for "${character}" (code ${character.charCodeAt(0)})${cure}`);
}
