import ts from "typescript";

export interface Needs {
  /** The names that a script gives to require(). */
  requires: string[];
  hasGenerators: boolean;
}

export function needsOf(script: string): Needs {
  const needs: Needs = { requires: [], hasGenerators: false };
  const visit = (node: ts.Node) => {
    if (ts.isFunctionLike(node) && "asteriskToken" in node && node.asteriskToken) needs.hasGenerators = true;
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "require") {
      const name = node.arguments.at(0);
      if (name && ts.isStringLiteralLike(name)) needs.requires.push(name.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("script.js", script, ts.ScriptTarget.Latest));
  return needs;
}
