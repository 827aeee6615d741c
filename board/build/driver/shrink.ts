// Minifies the driver: for size where it runs rarely, and for speed in the functions that are marked @quick.
import { parseSync, transformFromAstSync, traverse, types as t } from "@babel/core";
import { minify, type CompressOptions } from "terser";

/** Terser's inlining relies on hoisting, which Espruino lacks. Its sequences and collapsed variables nest, which takes stack. */
const SMALL: CompressOptions = { ecma: 2015, passes: 3, inline: 0, reduce_funcs: false, hoist_props: false, typeofs: false, sequences: false, collapse_vars: false };
/** Espruino passes over a block three times faster than over an expression, so quick code keeps its `if`s. */
const QUICK: CompressOptions = { ...SMALL, conditionals: false, booleans: false, if_return: false, loops: false };
/** A branch of more characters than this gets braces. */
const LONG_BRANCH = 30;
const LONG_EXPRESSION = 150;

export const QUICK_MARK = "__quick";

function parse(code: string): t.File {
  return parseSync(code, { configFile: false, sourceType: "script" }) as t.File;
}

function generate(file: t.File): string {
  return transformFromAstSync(file, undefined, { configFile: false, comments: false })?.code ?? "";
}

async function compress(code: string, options: CompressOptions): Promise<string> {
  return (await minify(code, { compress: options, mangle: false })).code ?? "";
}

/** `source` is one function. */
async function quickFunction(source: string): Promise<string> {
  const file = parse(await compress(`${QUICK_MARK}(${source})`, QUICK));
  t.traverseFast(file, node => {
    if (!t.isIfStatement(node)) return;
    for (const key of ["consequent", "alternate"] as const) {
      const branch = node[key];
      if (branch && !t.isBlockStatement(branch) && (branch.end ?? 0) - (branch.start ?? 0) > LONG_BRANCH) node[key] = t.blockStatement([branch]);
    }
  });
  return generate(file).slice(QUICK_MARK.length).replace(/;$/, "");
}

/** Espruino parses an arrow's expression whenever the arrow is made, which takes time and stack. It only skips a block. */
function withBlockBodies(code: string): string {
  const file = parse(code);
  t.traverseFast(file, node => {
    if (!t.isArrowFunctionExpression(node) || !t.isExpression(node.body) || t.isMemberExpression(node.body)) return;
    // The empty statement keeps terser from printing it as an expression again.
    if ((node.body.end ?? 0) - (node.body.start ?? 0) > LONG_EXPRESSION) node.body = t.blockStatement([t.emptyStatement(), t.returnStatement(node.body)]);
  });
  return generate(file);
}

/** Each quick function comes wrapped in a call of QUICK_MARK. */
export async function shrink(code: string, privateNames: string[]): Promise<string> {
  const spans: t.CallExpression[] = [];
  traverse(parse(code), {
    CallExpression({ node }) {
      if (t.isIdentifier(node.callee, { name: QUICK_MARK })) spans.push(node);
    },
  });
  const quick = await Promise.all(spans.map(({ arguments: [{ start, end }] }) => quickFunction(code.slice(start ?? 0, end ?? 0))));
  const rest = spans.reduceRight((text, { start, end }, index) => text.slice(0, start ?? 0) + QUICK_MARK + index + text.slice(end ?? 0), code);
  const joined = (await compress(rest, SMALL)).replace(new RegExp(`${QUICK_MARK}(\\d+)`, "g"), (_, index: string) => quick[Number(index)]);
  const { code: small = "" } = await minify(withBlockBodies(joined), {
    toplevel: true,
    compress: false,
    mangle: { properties: { builtins: true, reserved: ["on", "precompiled"], regex: new RegExp(`^(?:${privateNames.join("|")})$`) } },
    format: { ascii_only: true, comments: false, wrap_func_args: false },
  });
  // No bound function uses `this`, and a small number takes less RAM than null.
  return small.replaceAll(".bind(null,", ".bind(0,");
}
