import { refuseCharacter } from "./check-characters";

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
