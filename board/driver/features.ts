// firmware/features.json: which module gives which name. Each module exports a function of that name.
import fs from "node:fs";
import path from "node:path";
import { FIRMWARE } from "../host/paths";

export type Kind =
  | "chip" | "display" | "classes" | "constants" | "buses" | "processors" | "beforeConnect" | "afterConnect"
  | "constructors" | "panels";

export const FEATURES = JSON.parse(fs.readFileSync(path.join(FIRMWARE, "features.json"), "utf8")) as
  Record<Kind, Record<string, string>>;

export function namesOf(...kinds: Kind[]): string[] {
  return kinds.flatMap(kind => Object.keys(FEATURES[kind]));
}

export const EVERYTHING: ReadonlySet<string> = new Set(namesOf(...(Object.keys(FEATURES) as Kind[])));

/** The features that a program calls by name. */
export const CALLS = namesOf("chip", "display", "classes", "constants");
