import fs from "node:fs";
import path from "node:path";
import { BUILT } from "../host/paths";

const cache = new Map<string, string>();

export type OwnProgram = "app" | "pages" | "mapper" | "checker";

/** What package.ts has built: the whole driver, its parts for a small build, its panel compiler, or a program. */
export function prebuilt(name: "HT1621.js" | "parts.json" | "compiler.js" | `${OwnProgram}.json`): string {
  const text = cache.get(name) ?? fs.readFileSync(path.join(BUILT, "firmware", name), "utf8");
  cache.set(name, text);
  return text;
}
