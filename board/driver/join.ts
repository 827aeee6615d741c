// Joins the driver's core and some of its features into one Espruino module.
import path from "node:path";
import { crc32 } from "node:zlib";
import { parseSync, transformSync, types as t, type NodePath, type PluginItem } from "@babel/core";
import type { Panel } from "HT1621";
import type { OutputChunk } from "rollup";
import { checkOutput } from "../espruino/syntax";
import { loadRollup } from "../host/optional";
import { aliasBuiltIns } from "./aliases";
import { mergeCopies } from "./copies";
import { EVERYTHING, FEATURES } from "./features";
import { inlineFunctions } from "./inline";
import { listsOf } from "./lists";
import { wrapInLoaders, type Home } from "./loaders";
import { markOf } from "./marks";
import { compilePanel, type Fit } from "./panel";
import { prune, type PanelValues } from "./prune";
import { shortNameOf, shrink, type Names } from "./shrink";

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

function statementsOf(chunk: OutputChunk, file: string): t.Statement[] {
  return parseSync(chunk.modules[file].code ?? "", { configFile: false, babelrc: false })?.program.body ?? [];
}

/** The home of each top-level function, but for those that are marked @resident. */
function homesOf(chunk: OutputChunk): Map<string, Home> {
  const homes = new Map<string, Home>();
  for (const file of Object.keys(chunk.modules)) {
    // The tables of methods load with the code that reads them.
    const folder = file === "kept" ? "chip" : path.posix.dirname(file);
    for (const node of statementsOf(chunk, file)) {
      if (!t.isFunctionDeclaration(node) || !node.id || markOf(node) === "@resident") continue;
      homes.set(node.id.name, { folder, isCached: markOf(node) === "@cached" });
    }
  }
  return homes;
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
    // The Web IDE's minifier writes an escape such as \xB0 as the character itself, which an upload can spoil.
    StringLiteral(text) {
      if (!/[\x80-\xFF]/.test(text.node.value)) return;
      text.replaceWith(t.callExpression(t.identifier("atob"), [t.stringLiteral(btoa(text.node.value))]));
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

interface Finish extends JoinOptions {
  /** The checksum that a compiled panel must have. */
  build: number;
  /** Comes once the functions are inlined. */
  slim?: (program: NodePath<t.Program>) => void;
}

async function finish(parts: Parts, chunk: OutputChunk, { loaders = true, build, slim }: Finish): Promise<string> {
  const homes = loaders ? homesOf(chunk) : new Map<string, Home>();
  const natives = statementsOf(chunk, "natives").flatMap(each => Object.keys(t.getOuterBindingIdentifiers(each)));
  const code = await shrink(reshape(chunk.code, [
    onTree(inlineFunctions),
    ...(slim ? [onTree(slim)] : []),
    onTree(program => {
      mergeCopies(program);
      respell(program, build);
      aliasBuiltIns(program);
      wrapInLoaders(program, homes, natives);
    }),
    TO_VARS,
  ]), parts);
  checkOutput(code);
  return code;
}

/** The module "HT1621", with every call. */
export async function joinWhole(parts: Parts, options: JoinOptions = {}, kept = EVERYTHING): Promise<string> {
  return finish(parts, await bundle(parts, "start", listsOf(kept, [])), { ...options, build: parts.build });
}

/** A module that is the panel compiler, for the host. It shortens names as the driver does. */
export async function joinCompiler(parts: Parts): Promise<string> {
  const compiler = `export { compile as default } from "./${FEATURES.panels.compile}";`;
  return finish(parts, await bundle(parts, "compiler", { compiler }), { loaders: false, build: parts.build });
}

function valuesIn(panels: Panel[], parts: Parts): PanelValues {
  const values = new Map<string, Set<unknown>>();
  JSON.stringify(panels.map(compilePanel), (key, value: unknown) => {
    values.set(key, (values.get(key) ?? new Set()).add(value));
    return value;
  });
  return new Map(parts.privateNames.flatMap(name => {
    const found = values.get(shortNameOf(name, parts));
    return found ? [[name, found]] : [];
  }));
}

export interface SmallDriver {
  /** The source file of its start, under firmware/. */
  start: "start" | "one-glass";
  kept: ReadonlySet<string>;
  /** The panels that the host compiles for it. */
  panels: Panel[];
  /** The options of `connect` that the host has checked. */
  checkedOptions: object[];
}

/** A module with only the features that are kept, and without what they and the panels leave unused. */
export async function joinSmall(
  parts: Parts,
  driver: SmallDriver,
  options: JoinOptions,
): Promise<{ code: string; fit: Fit }> {
  const values = valuesIn(driver.panels, parts);
  // A panel that is cut to fit suits no other driver, so it gets a checksum of its own, which the driver looks at.
  const build = crc32(JSON.stringify([parts.build, [...driver.kept], driver.panels])) >>> 1;
  values.get("build")?.add(build);
  let read: string[] = [];
  // The profile gives `precompiled`, so that is not the driver's to judge.
  const names = parts.privateNames.filter(name => name !== "precompiled");
  const slim = (program: NodePath<t.Program>) => void (read = prune(program, names, values));
  const chunk = await bundle(parts, driver.start, listsOf(driver.kept, driver.checkedOptions, driver.start === "start"));
  const code = await finish(parts, chunk, { ...options, build, slim });
  const unread = names.filter(name => !read.includes(name)).map(name => shortNameOf(name, parts));
  return { code, fit: { unread, marks: { [shortNameOf("build", parts)]: build } } };
}
