import fs from "node:fs";
import path from "node:path";
import { BUILT } from "../host/paths";

const cache = new Map<string, string>();

/**
 * What package.ts has built: the whole driver, its parts for a small build, its panel compiler,
 * the timer app, or the board's half of the mapper.
 */
export function prebuilt(name: "HT1621.js" | "parts.json" | "compiler.js" | "app.json" | "mapper.js"): string {
  const text = cache.get(name) ?? fs.readFileSync(path.join(BUILT, "firmware", name), "utf8");
  cache.set(name, text);
  return text;
}
