// Small tools for editing the syntax tree of ES5 code.
import {
  parse,
  type Expression,
  type AnyNode,
  type AnonymousFunctionDeclaration,
  type FunctionDeclaration,
  type FunctionExpression,
  type Program,
  type Statement,
} from "acorn";
import { full } from "acorn-walk";

export function parseScript(code: string): Program {
  return parse(code, {
    ecmaVersion: "latest", allowReturnOutsideFunction: true, locations: true, sourceFile: "lowered.js",
  });
}

/** Statements that stand in no source file. */
export function statements(code: string): Statement[] {
  return parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true }).body as Statement[];
}

/** Makes a node another, wherever it is referred to. */
export function replace(node: AnyNode, replacement: object): void {
  const copy = { ...replacement };
  for (const key of Object.keys(node)) if (!["loc", "start", "end"].includes(key)) Reflect.deleteProperty(node, key);
  Object.assign(node, copy);
}

export function block(body: object[]): Statement {
  return { type: "BlockStatement", body } as Statement;
}

export function usesName(tree: AnyNode, name: string): boolean {
  let found = false;
  full(tree, node => void (found ||= node.type === "Identifier" && node.name === name));
  return found;
}

type AnyFunction = FunctionDeclaration | AnonymousFunctionDeclaration | FunctionExpression;

/** The functions among a node's ancestors, the innermost last. */
export function functionsAround(ancestors: AnyNode[]): AnyFunction[] {
  return ancestors.filter(node => node.type === "FunctionExpression" || node.type === "FunctionDeclaration");
}

export function expression(code: string): Expression {
  return (statements(code)[0] as { expression: Expression }).expression;
}
