import path from "node:path";
import { rollup, type Plugin } from "rollup";
import { minify, type CompressOptions, type MinifyOptions } from "terser";
import { UserError } from "../errors";
import { assetModule } from "./assets";
import { compile, type Compiled } from "./compile";
import { privateNames } from "./private-names";

/**
 * The passes that keep every declaration ahead of its uses. They also move a function that is called
 * from one place into its caller, where it takes no RAM until it runs.
 */
const SAFE_COMPRESSION: CompressOptions = {
  defaults: false,
  passes: 2,
  booleans: true,
  comparisons: true,
  conditionals: true,
  evaluate: true,
  if_return: true,
  inline: 1,
  join_vars: true,
  loops: true,
  reduce_funcs: true,
  reduce_vars: true,
  sequences: true,
  side_effects: true,
  unused: true,
};

function sourcePlugin({ modules }: Compiled): Plugin {
  return {
    name: "compiled-sources",
    resolveId(id, importer) {
      if (!importer) return id;
      // Any other name is for the board's own require(): a built-in module, or one in Storage.
      if (!id.startsWith(".")) return false;
      const base = path.resolve(path.dirname(importer), id);
      const candidates = [base, `${base}.ts`, `${base}.js`, base.replace(/\.js$/, ".ts"), path.join(base, "index.ts"), path.join(base, "index.js")];
      return candidates.find(file => modules.has(file)) ?? base;
    },
    load: id => modules.get(id) ?? assetModule(id),
  };
}

async function bundle(entry: string, compiled: Compiled, treeshake: boolean): Promise<string> {
  const build = await rollup({
    input: entry,
    plugins: [sourcePlugin(compiled)],
    treeshake,
    onwarn({ code, message }) {
      if (code === "CIRCULAR_DEPENDENCY") throw new UserError(message);
    },
  });
  const { output } = await build.generate({ format: "cjs", strict: false, esModule: false, interop: "esModule" });
  return output[0].code;
}

async function shrink(code: string, options: MinifyOptions): Promise<string> {
  // Terser's usual compression relies on hoisting, and gives wrong code on Espruino.
  const result = await minify(code, { compress: false, ...options, format: { ascii_only: true, comments: false } });
  return result.code ?? "";
}

/** One self-contained Espruino module, with every private name shortened. */
export async function bundleModule(entry: string): Promise<string> {
  const compiled = compile(entry);
  const code = await bundle(entry, compiled, true);
  // One keyword for all lets neighbouring declarations merge.
  return shrink(code.replace("module.exports =", "exports =").replace(/(^\s*|for \()const /gm, "$1let "), {
    toplevel: true,
    compress: SAFE_COMPRESSION,
    mangle: { properties: { builtins: true, reserved: ["on"], regex: new RegExp(`^(?:${privateNames(compiled).join("|")})$`) } },
  });
}

/** A program to run at the top level, whose own top-level names stay whole for the REPL. */
export async function bundleProgram(entry: string): Promise<string> {
  const code = await bundle(entry, compile(entry), false);
  const exported = /^(module\.)?exports\b/m.test(code) ? "var exports={},module={};" : "";
  return exported + (await shrink(code, {}));
}
