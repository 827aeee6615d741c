// Compiles the driver's source into the parts that join.ts puts together. Only a clone runs this: the package holds its
// result.
import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import ts from "typescript";
import { saveFile } from "../../host/files";
import { FIRMWARE } from "../../host/paths";
import { compile } from "../../program/compile";
import { typedTable } from "../lists";
import { EVERYTHING } from "../features";
import { joinDriver, type Parts } from "../join";
import { assetModule } from "./assets";
import { privateNames } from "./private-names";

/** Stands for the checksum until that is known. */
const UNSIGNED = 1;

/** `folder` takes a file for a moment. */
export async function compileDriver(folder: string): Promise<Parts> {
  const entry = path.join(folder, "typed-table.ts");
  saveFile(entry, typedTable(path.relative(folder, FIRMWARE).split(path.sep).join("/")));
  const compiled = compile(entry, { target: ts.ScriptTarget.ES2015 });
  fs.rmSync(entry);
  compiled.modules.delete(entry);

  const modules: Parts["modules"] = {};
  const add = (file: string, code: string) => (modules[path.relative(FIRMWARE, file).split(path.sep).join("/")] = code);
  for (const [file, { code }] of compiled.modules) add(file.replace(/\.ts$/, ""), code);
  for (const name of fs.readdirSync(FIRMWARE, { recursive: true, encoding: "utf8" }).sort()) {
    const code = assetModule(path.join(FIRMWARE, name));
    if (code) add(path.join(FIRMWARE, name), code);
  }

  // The first join fills in the short names, which every later one keeps.
  const parts: Parts = { modules, privateNames: privateNames(compiled), shortNames: {}, build: UNSIGNED };
  parts.build = crc32(await joinDriver(parts, EVERYTHING)) >>> 1;
  return parts;
}
