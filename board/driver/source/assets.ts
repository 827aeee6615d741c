import fs from "node:fs";
import path from "node:path";
import * as layout from "../../../firmware/bus/thumb/layout";
import { packFont } from "../../draw/fonts";
import { assemble } from "../../program/assemble";

/** The module for a file of the driver that is not TypeScript, as firmware/types/assets.d.ts declares it. */
export function assetModule(file: string): string | undefined {
  const { ext, name } = path.parse(file);
  // Inside a function, the data stays in flash; at the top level it would be copied into RAM.
  const returning = (bytes: Buffer) =>
    `/** @inline */\nfunction ${name}() { return "${bytes.toString("base64")}"; }\nexport default ${name};`;
  if (ext === ".s") return returning(assemble(fs.readFileSync(file, "utf8"), layout));
  if (ext === ".font") return returning(packFont(name as "seven" | "fourteen"));
  return undefined;
}
