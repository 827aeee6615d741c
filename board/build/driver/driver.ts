// Compiles the driver's source into the parts that the linker joins. Only a clone runs this: the package holds its
// result.
import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import ts from "typescript";
import { saveFile } from "../../files";
import { FIRMWARE } from "../../paths";
import { compile } from "../compile";
import { typedEntry } from "../link/entry";
import { EVERYTHING } from "../link/features";
import { link, type Parts } from "../link/link";
import { assetModule } from "./assets";
import { privateNames } from "./private-names";

/** Stands for the checksum until that is known. */
const UNSIGNED = 1;

/** `folder` takes a file for a moment. */
export async function compileDriver(folder: string): Promise<Parts> {
  const entry = path.join(folder, "typed-entry.ts");
  saveFile(entry, typedEntry(path.relative(folder, FIRMWARE).split(path.sep).join("/")));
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

  // The first link fills in the short names, which every later one keeps.
  const parts: Parts = { modules, privateNames: privateNames(compiled), shortNames: {}, build: UNSIGNED };
  parts.build = crc32(await link(parts, EVERYTHING)) >>> 1;
  return parts;
}
