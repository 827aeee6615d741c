import { parse, type AnyNode } from "acorn";
import { ancestor, full } from "acorn-walk";
import { MISSING_GLOBALS, MISSING_STATICS } from "./missing";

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

/** Where a statement starts with a string straight after a block. If it skips the block, Espruino reads that as "". */
function stringsAfterBlocks(code: string): number[] {
  const starts: number[] = [];
  full(parseOutput(code), ({ type, start }) => {
    if (type === "ExpressionStatement" && /^\}["'`]/.test(code.slice(start - 1, start + 1))) starts.push(start);
  });
  return starts.sort((a, b) => b - a);
}

/** Minified code, with a semicolon before each such string. */
export function withStringsSetApart(code: string): string {
  return stringsAfterBlocks(code).reduce((text, at) => `${text.slice(0, at)};${text.slice(at)}`, code);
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
