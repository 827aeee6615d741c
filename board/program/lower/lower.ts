// Today's JavaScript, down to what Espruino 2v19 runs. TypeScript's ES5 transforms do most of it.
import { minify } from "terser";
import ts from "typescript";
import { messageOf, UserError } from "../../host/errors";
import { checkOutput, withClearTokens } from "../../espruino/syntax";
import { flattenAsync } from "./async";
import { declareOutside, forgetOutside } from "./blocks";
import { removeFinally } from "./finally";
import { addHelpers } from "./helpers";
import { hoist } from "./hoist";
import { numberCases, removeLabels } from "./jumps";
import { avoidGaps } from "./gaps";
import { MODERN_REWRITES } from "./modern";
import { readLeftFirst } from "./order";
import { rewriting } from "./rewrite";
import { parseScript } from "./tree";

export interface Lowered {
  code: string;
  /** Source maps that lead back to the given script, in the order in which to follow them. */
  maps: string[];
}

/**
 * Lowers and minifies a script. Its top-level names stay as they are, for the REPL.
 * `hasGenerators` holds if it may meet a generator, its own or another script's.
 */
export async function lower(script: string, hasGenerators: boolean): Promise<Lowered> {
  const es5 = ts.transpileModule(script + declareOutside(script), {
    transformers: { before: [rewriting(MODERN_REWRITES)] },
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
  let tree;
  try {
    tree = parseScript(es5.outputText);
    forgetOutside(tree);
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
  return { code: withClearTokens(code), maps: [map as string, es5.sourceMapText ?? ""] };
}
