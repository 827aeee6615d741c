import ts from "typescript";

/** Gives a node back, or another in its place. The node's children have been rewritten already. */
export type Rewrite = (node: ts.Node, factory: ts.NodeFactory) => ts.Node;

export function rewriting(rewrites: Rewrite[]): ts.TransformerFactory<ts.SourceFile> {
  return context => source => {
    const visit = (node: ts.Node): ts.Node =>
      rewrites.reduce((result, rewrite) => rewrite(result, context.factory), ts.visitEachChild(node, visit, context));
    return ts.visitEachChild(source, visit, context);
  };
}

export function callOf(factory: ts.NodeFactory, name: string, ...values: ts.Expression[]): ts.CallExpression {
  return factory.createCallExpression(factory.createIdentifier(name), undefined, values);
}

export function contains(node: ts.Node, holds: (node: ts.Node) => boolean): boolean {
  return holds(node) || !!ts.forEachChild(node, child => contains(child, holds));
}
