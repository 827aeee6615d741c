import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import ts from "typescript";
import { packFont } from "../../draw/fonts";
import { assemble } from "../../program/assemble";

/** The enums of the layout.ts that lies beside an assembly file. */
function layoutBeside(file: string): object {
  const exports = {};
  const source = fs.readFileSync(path.join(path.dirname(file), "layout.ts"), "utf8");
  vm.runInNewContext(ts.transpile(source, { module: ts.ModuleKind.CommonJS, preserveConstEnums: true }), { exports });
  return exports;
}

/** The module for a file of the driver that is not TypeScript, as firmware/types/assets.d.ts declares it. */
export function assetModule(file: string): string | undefined {
  const { ext, name } = path.parse(file);
  // Inside a function, the data stays in flash; at the top level it would be copied into RAM.
  const returning = (bytes: Buffer) =>
    `/** @inline */\nfunction ${name}() { return "${bytes.toString("base64")}"; }\nexport default ${name};`;
  if (ext === ".s") return returning(assemble(fs.readFileSync(file, "utf8"), layoutBeside(file)));
  if (ext === ".font") return returning(packFont(name as "seven" | "fourteen"));
  return undefined;
}
