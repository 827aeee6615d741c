// Joins the driver's core and some of its features into one Espruino module.
import path from "node:path";
import { parseSync, transformSync, types as t, type PluginItem } from "@babel/core";
import { rollup, type OutputChunk } from "rollup";
import { checkOutput } from "../output";
import { COMPILER_ENTRY, moduleEntry } from "./entry";
import { inlineFunctions, isMarked } from "./inline";
import { wrapInLoaders } from "./loaders";
import { shrink, type Names } from "./shrink";

/** The driver's source, compiled. */
export interface Parts extends Names {
  /** JavaScript, by its path under firmware/. */
  modules: Record<string, string>;
  /** The checksum of the whole driver. A compiled panel suits every module that has the same. */
  build: number;
}

export interface LinkOptions {
  /** False keeps every function resident. That suits code that is in RAM anyway, which a loader would only copy. */
  loaders?: boolean;
}

/** Its tables of methods load with the code that reads them. */
const ENTRY = "chip/entry";

/** A variable that is never set. Its shortened name takes less room than `void 0`. */
const UNDEFINED = "neverSet";

async function join({ modules }: Parts, entry: string): Promise<OutputChunk> {
  const build = await rollup({
    input: ENTRY,
    plugins: [{
      name: "parts",
      resolveId: (id, importer) => (importer ? path.posix.join(path.posix.dirname(importer), id) : id),
      load: id => (id === ENTRY ? entry : modules[id]),
    }],
    treeshake: { propertyReadSideEffects: false, unknownGlobalSideEffects: false },
    onwarn({ code, message }) {
      if (code === "CIRCULAR_DEPENDENCY") throw new Error(message);
    },
  });
  return (await build.generate({ format: "cjs", strict: false, esModule: false })).output[0];
}

/** The folder of each top-level function, but for those that are marked @resident. */
function foldersOf(chunk: OutputChunk): Map<string, string> {
  const folders = new Map<string, string>();
  for (const [file, { code }] of Object.entries(chunk.modules)) {
    for (const node of parseSync(code ?? "", { configFile: false, babelrc: false })?.program.body ?? []) {
      if (t.isFunctionDeclaration(node) && node.id && !isMarked(node, "@resident")) {
        folders.set(node.id.name, path.posix.dirname(file));
      }
    }
  }
  return folders;
}

/** On Espruino each block with a let or a const makes a scope, which takes time. */
export const TO_VARS: PluginItem = [
  require.resolve("@babel/plugin-transform-block-scoping"), { throwIfClosureRequired: true },
];

/** Runs Babel's plug-ins over a script, one after another. */
export function reshape(script: string, steps: PluginItem[], minified = false): string {
  const options = { configFile: false, babelrc: false, comments: false, sourceType: "script", minified } as const;
  return steps.reduce<string>((code, step) => transformSync(code, { ...options, plugins: [step] })?.code ?? "", script);
}

async function finish(parts: Parts, chunk: OutputChunk, { loaders = true }: LinkOptions): Promise<string> {
  const folders = loaders ? foldersOf(chunk) : new Map<string, string>();
  const source = `var ${UNDEFINED};${chunk.code}`
    .replace("module.exports =", "exports =")
    .replace(/\bBUILD\b/g, String(parts.build))
    .replace(/\bundefined\b(?!")/g, UNDEFINED)
    // No bound function uses `this`, and a small number takes less RAM than null.
    .replaceAll(".bind(null,", ".bind(0,");
  const code = await shrink(reshape(source, [
    { visitor: { Program: inlineFunctions } },
    { visitor: { Program: program => wrapInLoaders(program, folders) } },
    TO_VARS,
  ]), parts);
  checkOutput(code);
  return code;
}

/** The module, with the features that are named in `kept`. */
export async function link(parts: Parts, kept: ReadonlySet<string>, options: LinkOptions = {}): Promise<string> {
  return finish(parts, await join(parts, moduleEntry(kept)), options);
}

/** A module that is the panel compiler, and shortens names as the driver does. */
export async function linkCompiler(parts: Parts): Promise<string> {
  return finish(parts, await join(parts, COMPILER_ENTRY), { loaders: false });
}
