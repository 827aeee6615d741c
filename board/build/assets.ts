import fs from "node:fs";
import path from "node:path";
import * as layout from "../../firmware/bus/layout";
import { assemble } from "./assemble";
import { packFont } from "./fonts";

export function assembleRoutine(file: string): Buffer {
  return assemble(fs.readFileSync(file, "utf8"), layout);
}

/** The module for a file of the driver that is not TypeScript, as firmware/types/assets.d.ts declares it. */
export function assetModule(file: string): string | undefined {
  const { ext, name } = path.parse(file);
  // Behind a function, the data stays in flash; at the top level it would be copied into RAM.
  const returning = (value: string) => `export default () => (${value});`;
  if (ext === ".s") return returning(`"${assembleRoutine(file).toString("base64")}"`);
  if (ext === ".font") return returning(`"${packFont(name as "seven" | "fourteen").toString("base64")}"`);
  return undefined;
}
