import ts from "typescript";
import { callOf, contains } from "./rewrite";

/**
 * TypeScript loses a function that is made in the head of a `for (let …)`.
 * So the head runs in a block before the loop, which then starts from copies, as the language says.
 */
export function loopHeadApart(node: ts.Node, factory: ts.NodeFactory): ts.Node {
  const head = ts.isForStatement(node) ? node.initializer : undefined;
  if (!head || !ts.isVariableDeclarationList(head) || !(head.flags & ts.NodeFlags.Let)) return node;
  const names = head.declarations.map(({ name }) => name);
  const isLabelled = ts.isLabeledStatement(ts.getOriginalNode(node).parent);
  if (isLabelled || !contains(head, ts.isFunctionLike) || !names.every(ts.isIdentifier)) return node;

  const declare = (prefix: string, sourcePrefix: string) => factory.createVariableDeclarationList(
    names.map(({ text }) =>
      factory.createVariableDeclaration(
        prefix + text, undefined, undefined, factory.createIdentifier(sourcePrefix + text),
      )),
    ts.NodeFlags.Let);
  const { condition, incrementor, statement } = node as ts.ForStatement;
  return factory.createBlock([
    factory.createVariableStatement(undefined, head),
    factory.createVariableStatement(undefined, declare("__first_", "")),
    factory.createForStatement(declare("", "__first_"), condition, incrementor, statement),
  ]);
}

/** On Espruino `for…of` over a plain object gives its values, where TypeScript's loop would look for a length. */
export function valuesOfObjects(node: ts.Node, factory: ts.NodeFactory, checker: ts.TypeChecker): ts.Node {
  if (!ts.isForOfStatement(node)) return node;
  const type = checker.getTypeAtLocation((ts.getOriginalNode(node) as ts.ForOfStatement).expression);
  if (checker.getApparentType(type).getProperty("length")) return node;
  const values = callOf(factory, "__listed", node.expression);
  return factory.updateForOfStatement(node, node.awaitModifier, node.initializer, values, node.statement);
}
