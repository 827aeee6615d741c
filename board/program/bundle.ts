import path from "node:path";
import type { OutputChunk, Plugin } from "rollup";
import { messageOf, UserError } from "../host/errors";
import { loadRollup } from "../host/optional";
import type { Compiled } from "./compile";

/** Joins a program's files into one script, with a source map. */
export async function bundle(entry: string, { modules }: Compiled): Promise<OutputChunk> {
  const sources: Plugin = {
    name: "compiled-sources",
    resolveId(id, importer) {
      if (!importer) return id;
      // Any other name is for the board's own require(): a built-in module, or one in Storage.
      if (!id.startsWith(".")) return false;
      const base = path.resolve(path.dirname(importer), id);
      const candidates = [base, `${base}.ts`, `${base}.js`, base.replace(/\.js$/, ".ts"), path.join(base, "index.ts"), path.join(base, "index.js")];
      return candidates.find(file => modules.has(file)) ?? base;
    },
    // A JSON file's unused keys are dropped, though all of the user's own code is kept.
    load(id) {
      const module = modules.get(id);
      return module && { ...module, moduleSideEffects: id.endsWith(".json") ? false : "no-treeshake" };
    },
  };
  try {
    const build = await loadRollup().rollup({
      input: entry,
      plugins: [sources],
      treeshake: { propertyReadSideEffects: false },
      context: "this",
      onwarn({ code, message }) {
        if (code === "CIRCULAR_DEPENDENCY") throw new Error(message);
      },
    });
    const { output } = await build.generate({
      format: "cjs",
      strict: false,
      esModule: false,
      // Espruino has no Object.freeze and no Symbol.
      freeze: false,
      generatedCode: { symbols: false },
      // A module of the board's needs no wrapper to be a namespace.
      interop: "esModule",
      sourcemap: true,
      sourcemapPathTransform: (source, map) => path.resolve(path.dirname(map), source),
    });
    return output[0];
  } catch (error) {
    throw new UserError(messageOf(error));
  }
}
