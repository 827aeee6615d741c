import fs from "node:fs";
import path from "node:path";
import { FOURTEEN, SEVEN } from "./segments";
import { FIRMWARE } from "../host/paths";

type FontName = "seven" | "fourteen";

const OTHER_NUMERAL = "like-";

function readLines(name: FontName): [label: string, mask: number][] {
  const segments: readonly string[] = name === "seven" ? SEVEN : FOURTEEN;
  const lines = fs.readFileSync(path.join(FIRMWARE, "display", `${name}.font`), "utf8").split(/\r?\n/);
  return lines.filter(line => line && !line.startsWith("#")).map(line => {
    const [label, ...lit] = line.replace(/^\\#/, "#").split(/ +/);
    if (lit.some(segment => !segments.includes(segment))) {
      throw new Error(`${name}.font: an unknown segment in "${line}"`);
    }
    return [label, lit.reduce((mask, segment) => mask | (1 << segments.indexOf(segment)), 0)];
  });
}

/** Segment masks by character, in the file's order. */
export function readFont(name: FontName): Map<string, number> {
  const glyphs = readLines(name).filter(([label]) => !label.startsWith(OTHER_NUMERAL));
  const font = new Map(glyphs);
  if (font.size < glyphs.length) throw new Error(`${name}.font has a character twice`);
  return font;
}

/** Every shape that a person reads as a numeral, with that numeral. */
export function readNumerals(name: FontName): Map<number, string> {
  const shapes = readLines(name).map(([label, mask]) => [mask, label.replace(OTHER_NUMERAL, "")] as const);
  return new Map(shapes.filter(([, label]) => /^\d$/.test(label)));
}

/** As firmware/types/assets.d.ts describes it. */
export function packFont(name: FontName): Buffer {
  const font = readFont(name).set(" ", 0);
  const characters = [...Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)), "°"];
  const masks = [...characters.map(character => font.get(character) ?? -1), ...readNumerals(name).keys()];
  return Buffer.from((name === "seven" ? Int8Array : Int16Array).from(masks).buffer);
}
