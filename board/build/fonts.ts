import fs from "node:fs";
import path from "node:path";
import { FOURTEEN, SEVEN } from "../config/segments";
import { FIRMWARE } from "../paths";

/** Segment masks by character, in the file's order. */
export function readFont(name: "seven" | "fourteen"): Map<string, number> {
  const segments: readonly string[] = name === "seven" ? SEVEN : FOURTEEN;
  const font = new Map<string, number>();
  for (const line of fs.readFileSync(path.join(FIRMWARE, "display", `${name}.font`), "utf8").split(/\r?\n/)) {
    if (!line || line.startsWith("#")) continue;
    const [character, ...lit] = line.replace(/^\\#/, "#").split(/ +/);
    if (font.has(character) || lit.some(segment => !segments.includes(segment))) {
      throw new Error(`${name}.font: a repeated character or an unknown segment in "${line}"`);
    }
    font.set(character, lit.reduce((mask, segment) => mask | (1 << segments.indexOf(segment)), 0));
  }
  return font;
}

/** ASCII 32 to 126 and then the degree sign, as firmware/display/font.ts expects them. */
export function packFont(name: "seven" | "fourteen"): Buffer {
  const font = readFont(name);
  const width = name === "seven" ? 1 : 2;
  const bytes = Buffer.alloc(96 * width);
  font.set(" ", 0);
  for (let i = 0; i < 96; i++) bytes.writeIntLE(font.get(i < 95 ? String.fromCharCode(32 + i) : "°") ?? -1, i * width, width);
  return bytes;
}
