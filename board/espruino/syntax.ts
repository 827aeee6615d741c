import { parse, type AnyNode } from "acorn";
import { ancestor, full } from "acorn-walk";
import { MISSING_GLOBALS, MISSING_STATICS } from "./missing";
import { WORDS } from "./tokens";

function parseOutput(code: string): AnyNode {
  return parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true });
}

const UNPARSED = new Set([
  "ObjectPattern", "ArrayPattern", "AssignmentPattern", "RestElement", "SpreadElement", "LabeledStatement",
  "ChainExpression",
  "AwaitExpression", "YieldExpression", "TaggedTemplateExpression", "MetaProperty", "PropertyDefinition", "StaticBlock",
]);

function unsupported(node: AnyNode): string | undefined {
  if (UNPARSED.has(node.type)) return node.type;
  if ("operator" in node && ["**", "**=", "||=", "&&=", "??="].includes(node.operator)) {
    return `the ${node.operator} operator`;
  }
  if (("async" in node && node.async) || ("generator" in node && node.generator)) {
    return "an async function or a generator";
  }
  if (node.type === "ArrayExpression" && node.elements.includes(null)) return "a hole in an array";
  if (node.type === "MemberExpression" && node.property.type === "SequenceExpression") return "a comma in an index";
  if (node.type === "Property" && node.computed) return "a computed key";
  if (node.type === "SwitchStatement" && node.cases.slice(0, -1).some(({ test }) => !test)) {
    return "a case after default";
  }
  return undefined;
}

/** The built-ins that code uses and Espruino lacks, such as "Object.freeze". One that it tests for is not listed. */
export function missingIn(code: string): string[] {
  const [used, tested] = [new Set<string>(), new Set<string>()];
  const statics = Object.entries(MISSING_STATICS).flatMap(([holder, names]) => names.map(name => `${holder}.${name}`));
  const note = (node: AnyNode, _: unknown, ancestors: AnyNode[]) => {
    const name = node.end - node.start < 40 ? code.slice(node.start, node.end) : "";
    const parent = ancestors[ancestors.length - 2];
    const isTest = parent.type === "UnaryExpression" || parent.type === "LogicalExpression";
    if (MISSING_GLOBALS.includes(name) || statics.includes(name)) (isTest ? tested : used).add(name);
  };
  ancestor(parseOutput(code), { Identifier: note, MemberExpression: note });
  return [...used].filter(name => !tested.has(name));
}

function endsLikeAnOperator(code: string): boolean {
  const last = /(\+\+|--|\}|[\w$]+)$/.exec(code.slice(-20))?.[0] ?? "";
  return last === "}" || WORDS.includes(last);
}

/**
 * Minified code, with two things mended that Espruino misreads. A string that starts a statement straight after a
 * skipped block reads as "". And a slash after `++`, a brace or a keyword starts a regular expression, as in `n++/10`.
 */
export function withClearTokens(code: string): string {
  const insertions: [at: number, text: string][] = [];
  full(parseOutput(code), node => {
    if (node.type === "ExpressionStatement" && /^\}["'`]/.test(code.slice(node.start - 1, node.start + 1))) {
      insertions.push([node.start, ";"]);
    }
    if (node.type !== "BinaryExpression" && node.type !== "AssignmentExpression") return;
    const { start, end } = node.left;
    if (code[end] === "/" && endsLikeAnOperator(code.slice(start, end))) insertions.push([start, "("], [end, ")"]);
  });
  // The walk comes to a statement last, so its semicolon goes in front of any bracket.
  insertions.sort(([a], [b]) => b - a);
  return insertions.reduce((text, [at, more]) => text.slice(0, at) + more + text.slice(at), code);
}

/**
 * Throws if finished code holds syntax that Espruino 2v19 cannot run. Node would run it, so the stubs could not tell.
 */
export function checkOutput(code: string): void {
  full(parseOutput(code), node => {
    const what = unsupported(node);
    if (what) {
      throw new Error(
        `The build has left syntax that Espruino cannot run (${what}): ` +
        `${code.slice(node.start, node.end).slice(0, 80)}`,
      );
    }
  });
}
