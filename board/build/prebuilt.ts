import fs from "node:fs";
import path from "node:path";
import { BUILT } from "../paths";

const cache = new Map<string, string>();

/** The driver, the timer app or the board's half of the mapper, as package.ts built it. */
export function prebuilt(name: "HT1621.js" | "app.js" | "mapper.js"): string {
  const text = cache.get(name) ?? fs.readFileSync(path.join(BUILT, "firmware", name), "utf8");
  cache.set(name, text);
  return text;
}
