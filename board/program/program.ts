// A user's program, from its source to the files for Storage.
import fs from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../host/errors";
import { shownPath } from "../host/paths";
import { missingIn } from "../espruino/syntax";
import { bundle } from "./bundle";
import { compile, type Compiled } from "./compile";
import { lower } from "./lower/lower";
import { needsOf, type Needs } from "./lower/needs";
import { BOOT_FILE, OWN_MODULES, PAGES, type Files } from "../espruino/names";
import type { SourceMaps } from "./places";
import { usageOf, type Usage } from "./usage/usage";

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
  /** True for the timer app and the tools. */
  isOurs?: boolean;
  /** What it can reach of the driver. Only a small build asks. */
  usage(): Usage;
}

/** One file for Storage, before it is lowered. */
interface Script extends Needs {
  file: string;
  code: string;
  /** Leads from `code` back to its sources. */
  map: string;
  compiled: Compiled;
}

/** Checks, bundles and lowers a program. With `check` false, type errors are only warnings. */
export function buildProgram(file: string, check = true): Promise<Program> {
  return buildScripts(file, check).catch((error: unknown) => {
    if (!/Maximum call stack size|Not enough stack space/.test(messageOf(error))) throw error;
    throw new UserError(`${file}: the program is nested too deeply to build. Split its longest expression or chain.`);
  });
}

async function buildScripts(file: string, check: boolean): Promise<Program> {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UserError(`${file}: there is no such file`);
  if (!/(?<!\.d)\.[jt]s$/.test(file)) throw new UserError(`${file}: a program's name must end in .ts or .js`);
  const entry = path.resolve(file);
  const main = await readScript(entry, compile(entry, { check }));
  const scripts = new Map([[BOOT_FILE, main]]);
  const program: Program = {
    files: {}, boardModules: [], sources: [], maps: {}, warnings: [],
    usage: () => usageOf([...scripts.values()].map(script => script.compiled), program.boardModules),
  };

  // The loop also comes to the scripts that it adds.
  for (const { requires } of scripts.values()) {
    for (const name of requires) {
      if (OWN_MODULES.includes(name) || scripts.has(name) || program.boardModules.includes(name)) continue;
      const found = name !== PAGES && findModule(name, path.join(path.dirname(entry), "modules"));
      if (found) scripts.set(name, await readScript(found, compile(found, { isModule: true })));
      else program.boardModules.push(name);
    }
  }

  const hasGenerators = [...scripts.values()].some(script => script.hasGenerators);
  for (const [name, script] of scripts) {
    const lowered = await lower(script.code, hasGenerators).catch((error: unknown) => {
      throw new UserError(`${shownPath(script.file)}: ${messageOf(error)}`);
    });
    checkOwnAdditions(script, lowered.code);
    const exported = script === main && /^(module\.)?exports\b/m.test(script.code) ? "var exports={},module={};" : "";
    program.files[name] = exported + lowered.code;
    program.maps[name] = { code: program.files[name], offset: exported.length, maps: [...lowered.maps, script.map] };
    program.sources.push(...script.compiled.modules.keys());
    program.warnings.push(...script.compiled.warnings);
  }
  return program;
}

/** The user's own code has been checked already, with its lines. This is for what the build has added to it. */
function checkOwnAdditions({ file, compiled }: Script, code: string): void {
  const isUsers = (name: string) => compiled.sources.some(({ text }) => text.includes(name.replace(/.*\./, "")));
  const lacking = missingIn(code).find(name => !isUsers(name));
  if (lacking) throw new UserError(`${shownPath(file)}: to build this takes ${lacking}, which Espruino lacks.`);
}

/** A bundler takes only strict code. So JavaScript with no import or export, as Espruino runs it, goes round it. */
async function readScript(file: string, compiled: Compiled): Promise<Script> {
  const emitted = compiled.modules.get(file) as { code: string; map: string };
  const alone = emitted.code.replace(/^export \{\};$/m, "");
  if (!file.endsWith(".ts") && !/^(import|export)\b/m.test(alone)) {
    return { file, compiled, code: alone, map: emitted.map, ...needsOf(alone) };
  }
  const { code, map } = await bundle(file, compiled);
  return { file, compiled, code, map: JSON.stringify(map), ...needsOf(code) };
}

/** Espruino's convention: require("BME280") is modules/BME280.js beside the program, stored under the name BME280. */
function findModule(name: string, folder: string): string | undefined {
  if (name.startsWith(".")) {
    throw new UserError(
      `require("${name}") would look in the board's Storage. Use import for a file of your own, ` +
      `or put it in modules/.`);
  }
  if (/[/\\]/.test(name)) {
    const plain = path.parse(name.replaceAll("\\", "/")).name;
    throw new UserError(
      `require("${name}") names a folder, and the board's Storage has none. Save the file as modules/${plain}.js and ` +
      `write require("${plain}"), or import it from "./${name}".`);
  }
  const file = [`${name}.js`, `${name}.min.js`, name]
    .map(each => path.join(folder, each))
    .find(each => fs.statSync(each, { throwIfNoEntry: false })?.isFile());
  if (file && (name.length > LONGEST_STORAGE_NAME || !/^[\w.-]+$/.test(name))) {
    throw new UserError(
      `${shownPath(file)}: a name in Storage has at most ${LONGEST_STORAGE_NAME} letters, digits, dots, ` +
      `dashes or underscores`);
  }
  return file;
}
