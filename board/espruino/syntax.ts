import { parse, type AnyNode } from "acorn";
import { full } from "acorn-walk";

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

/**
 * Throws if finished code holds syntax that Espruino 2v19 cannot run. Node would run it, so the stubs could not tell.
 */
export function checkOutput(code: string): void {
  full(parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true }), node => {
    const what = unsupported(node);
    if (what) {
      throw new Error(
        `The build has left syntax that Espruino cannot run (${what}): ` +
        `${code.slice(node.start, node.end).slice(0, 80)}`,
      );
    }
  });
}
