// Joins the driver's core and some of its features into one Espruino module.
import path from "node:path";
import { parseSync, transformSync, types as t, type NodePath, type PluginItem } from "@babel/core";
import type { OutputChunk } from "rollup";
import { checkOutput } from "../espruino/syntax";
import { loadRollup } from "../host/optional";
import { FEATURES } from "./features";
import { inlineFunctions, isMarked } from "./inline";
import { listsOf } from "./lists";
import { wrapInLoaders } from "./loaders";
import { shrink, type Names } from "./shrink";

/** The driver's source, compiled. */
export interface Parts extends Names {
  /** JavaScript, by its path under firmware/. */
  modules: Record<string, string>;
  /** The checksum of the whole driver. A compiled panel suits every module that has the same. */
  build: number;
}

export interface JoinOptions {
  /** False keeps every function resident. That suits code that is in RAM anyway, which a loader would only copy. */
  loaders?: boolean;
  /** The options of `connect` that the host has checked. */
  checkedOptions?: object[];
}

/** `modules` are those that the build writes itself. */
async function bundle(parts: Parts, input: string, modules: Parts["modules"]): Promise<OutputChunk> {
  const build = await loadRollup().rollup({
    input,
    plugins: [{
      name: "parts",
      resolveId: (id, importer) => (importer ? path.posix.join(path.posix.dirname(importer), id) : id),
      load: id => modules[id] ?? parts.modules[id],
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
        // The tables of methods load with the code that reads them.
        folders.set(node.id.name, file === "kept" ? "chip" : path.posix.dirname(file));
      }
    }
  }
  return folders;
}

/** Spells a few things in the way that suits Espruino best. */
function respell(program: NodePath<t.Program>, build: number): void {
  // The shortened name of a variable that is never set takes less room than `void 0`.
  const neverSet = program.scope.generateUid("neverSet");
  program.traverse({
    ReferencedIdentifier(name) {
      if (name.node.name === "undefined") name.replaceWith(t.identifier(neverSet));
      else if (name.node.name === "BUILD") name.replaceWith(t.numericLiteral(build));
    },
    MemberExpression(member) {
      if (member.matchesPattern("module.exports")) member.replaceWith(t.identifier("exports"));
    },
    // No bound function uses `this`, and a small number takes less RAM than null.
    CallExpression({ node: { callee, arguments: values } }) {
      const isBind = t.isMemberExpression(callee) && t.isIdentifier(callee.property, { name: "bind" });
      if (isBind && t.isNullLiteral(values[0])) values[0] = t.numericLiteral(0);
    },
  });
  program.unshiftContainer("body", t.variableDeclaration("var", [t.variableDeclarator(t.identifier(neverSet))]));
}

/** On Espruino each block with a let or a const makes a scope, which takes time. */
export const TO_VARS: PluginItem = [
  require.resolve("@babel/plugin-transform-block-scoping"), { throwIfClosureRequired: true },
];

export function onTree(change: (program: NodePath<t.Program>) => void): PluginItem {
  return { visitor: { Program: program => change(program) } } satisfies PluginItem;
}

/** Runs Babel's plug-ins over a script, one after another. */
export function reshape(script: string, steps: PluginItem[], minified = false): string {
  const options = { configFile: false, babelrc: false, comments: false, sourceType: "script", minified } as const;
  return steps.reduce<string>((code, step) => transformSync(code, { ...options, plugins: [step] })?.code ?? "", script);
}

async function finish(parts: Parts, chunk: OutputChunk, { loaders = true }: JoinOptions): Promise<string> {
  const folders = loaders ? foldersOf(chunk) : new Map<string, string>();
  const code = await shrink(reshape(chunk.code, [
    onTree(inlineFunctions),
    onTree(program => respell(program, parts.build)),
    onTree(program => wrapInLoaders(program, folders)),
    TO_VARS,
  ]), parts);
  checkOutput(code);
  return code;
}

/** The module "HT1621", with the features that are named in `kept`. */
export async function joinDriver(parts: Parts, kept: ReadonlySet<string>, options: JoinOptions = {}): Promise<string> {
  return finish(parts, await bundle(parts, "start", { kept: listsOf(kept, options.checkedOptions ?? []) }), options);
}

/** A module that is the panel compiler, for the host. It shortens names as the driver does. */
export async function joinCompiler(parts: Parts): Promise<string> {
  const compiler = `export { compile as default } from "./${FEATURES.panels.compile}";`;
  return finish(parts, await bundle(parts, "compiler", { compiler }), { loaders: false });
}
