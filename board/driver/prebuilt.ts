import fs from "node:fs";
import path from "node:path";
import type { Family } from "../families";
import { BUILT } from "../host/paths";

const texts = new Map<string, string>();

type DriverFile = "whole.js" | "parts.json" | "compiler.js" | "checksum";
export type OwnProgram = "app" | "pages" | "mapper" | "checker";

/** What package.ts has built: the whole driver, its parts for a small build, its panel compiler, or a program. */
export function prebuilt(name: `${Family["name"]}/${DriverFile}` | `${OwnProgram}/program.json`): string {
  const text = texts.get(name) ?? fs.readFileSync(path.join(BUILT, name), "utf8");
  texts.set(name, text);
  return text;
}
