// A user's program, from its source to the files for Storage.
import fs from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../errors";
import { shownPath } from "../paths";
import { bundle } from "./bundle";
import { compile } from "./compile";
import { lower } from "./lower/lower";
import { BOOT_FILE, OWN_MODULES, type Files } from "./names";
import type { SourceMaps } from "./places";

const LONGEST_STORAGE_NAME = 28;

export interface Program {
  /** The boot file, and the modules from modules/ that it needs. */
  files: Files;
  /** The modules that the board must have already. */
  boardModules: string[];
  /** The paths of everything that went into it. */
  sources: string[];
  maps: SourceMaps;
  warnings: string[];
}

/** Checks, bundles and lowers a program. With `check` false, type errors are only warnings. */
export async function buildProgram(file: string, check = true): Promise<Program> {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UserError(`${file}: there is no such file`);
  if (!/(?<!\.d)\.[jt]s$/.test(file)) throw new UserError(`${file}: a program's name must end in .ts or .js`);
  const entry = path.resolve(file);
  const compiled = compile(entry, { check });
  const chunk = await bundle(entry, compiled, { treeshake: false });
  const { code, maps, requires } = await lower(chunk.code);
  const exported = /^(module\.)?exports\b/m.test(chunk.code) ? "var exports={},module={};" : "";
  const program: Program = {
    files: { [BOOT_FILE]: exported + code },
    boardModules: [],
    sources: [...compiled.modules.keys()],
    maps: { [BOOT_FILE]: { code: exported + code, offset: exported.length, maps: [...maps, JSON.stringify(chunk.map)] } },
    warnings: compiled.warnings,
  };
  await addModules(program, requires, path.join(path.dirname(entry), "modules"));
  return program;
}

/** Espruino's convention: require("BME280") is modules/BME280.js beside the program, stored under the name BME280. */
async function addModules(program: Program, names: string[], folder: string): Promise<void> {
  for (const name of names) {
    if (OWN_MODULES.includes(name) || Object.hasOwn(program.files, name) || program.boardModules.includes(name)) continue;
    if (name.startsWith(".")) throw new UserError(`require("${name}") would look in the board's Storage. Use import for a file of your own, or put it in modules/.`);
    const file = [`${name}.js`, `${name}.min.js`, name].map(each => path.join(folder, each)).find(each => fs.statSync(each, { throwIfNoEntry: false })?.isFile());
    if (!file) {
      program.boardModules.push(name);
      continue;
    }
    if (name.length > LONGEST_STORAGE_NAME || !/^[\w.-]+$/.test(name)) {
      throw new UserError(`${shownPath(file)}: a name in Storage has at most ${LONGEST_STORAGE_NAME} letters, digits, dots, dashes or underscores`);
    }
    const { code, maps, requires } = await lower(fs.readFileSync(file, "utf8")).catch((error: unknown) => {
      throw new UserError(`${shownPath(file)}: ${messageOf(error)}`);
    });
    program.files[name] = code;
    program.sources.push(file);
    program.maps[name] = { code, offset: 0, maps, source: file };
    await addModules(program, requires, folder);
  }
}
