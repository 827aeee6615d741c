import path from "node:path";
import type { OutputChunk, Plugin } from "rollup";
import { messageOf, UserError } from "../host/errors";
import { loadRollup } from "../host/optional";
import type { Compiled } from "./compile";

export interface BundleOptions {
  treeshake: boolean;
  /** Gives the module for a file that TypeScript has not compiled. */
  loadOther?: (file: string) => string | undefined;
}

/** Joins a program's files into one script, with a source map. */
export async function bundle(entry: string, { modules }: Compiled, { treeshake, loadOther }: BundleOptions): Promise<OutputChunk> {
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
    load: id => modules.get(id) ?? loadOther?.(id),
  };
  try {
    const build = await loadRollup().rollup({
      input: entry,
      plugins: [sources],
      treeshake,
      context: "this",
      onwarn({ code, message }) {
        if (code === "CIRCULAR_DEPENDENCY" && !treeshake) throw new Error(message);
      },
    });
    const { output } = await build.generate({
      format: "cjs",
      strict: false,
      esModule: false,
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
