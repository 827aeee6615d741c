// Today's JavaScript, down to what Espruino 2v19 runs. TypeScript's ES5 transforms do most of it.
import { full } from "acorn-walk";
import { minify } from "terser";
import ts from "typescript";
import { messageOf, UserError } from "../../errors";
import { checkOutput } from "../output";
import { flattenAsync } from "./async";
import { removeFinally } from "./finally";
import { addHelpers } from "./helpers";
import { hoist } from "./hoist";
import { numberCases, removeLabels } from "./jumps";
import { avoidGaps } from "./gaps";
import { readLeftFirst } from "./order";
import { parseScript } from "./tree";

export interface Lowered {
  code: string;
  /** Source maps that lead back to the given script, in the order in which to follow them. */
  maps: string[];
  /** The names that it gives to require(). */
  requires: string[];
}

/** Lowers and minifies a script. Its top-level names stay as they are, for the REPL. */
export async function lower(script: string): Promise<Lowered> {
  const requires = new Set<string>();
  let hasGenerators = false;
  full(parseScript(script), node => {
    if ("generator" in node && node.generator) hasGenerators = true;
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier" || node.callee.name !== "require") return;
    const name = node.arguments.at(0);
    if (name?.type === "Literal" && typeof name.value === "string") requires.add(name.value);
  });

  const es5 = ts.transpileModule(script, {
    fileName: "program.js",
    compilerOptions: {
      target: ts.ScriptTarget.ES5,
      ignoreDeprecations: "6.0",
      module: ts.ModuleKind.ES2015,
      moduleDetection: ts.ModuleDetectionKind.Legacy,
      alwaysStrict: false,
      useDefineForClassFields: false,
      downlevelIteration: hasGenerators,
      sourceMap: true,
    },
  });
  const tree = parseScript(es5.outputText);
  try {
    avoidGaps(tree);
    readLeftFirst(tree);
    flattenAsync(tree);
    addHelpers(tree, hasGenerators);
    removeFinally(tree);
    numberCases(tree);
    removeLabels(tree);
    hoist(tree);
  } catch (error) {
    throw new UserError(messageOf(error));
  }

  // Terser's compression relies on hoisting, and gives wrong code on Espruino.
  const { code = "", map } = await minify(tree as unknown as string, {
    parse: { spidermonkey: true } as object,
    compress: false,
    mangle: { reserved: ["of"] },
    sourceMap: true,
    format: { ascii_only: true, comments: false },
  });
  checkOutput(code);
  return { code, maps: [map as string, es5.sourceMapText ?? ""], requires: [...requires] };
}
