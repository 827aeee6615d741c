// TypeScript renames a block's `let` only if it sees that name declared outside. A global that is never declared, such
// as a built-in or a careless `for (i = 0; …)`, would become the same variable. So it is shown a declaration of each.
import type { Program } from "acorn";
import ts from "typescript";

const MARK = "__outside";

/** A statement to put after the script. */
export function declareOutside(script: string): string {
  const names = new Set([MARK]);
  const visit = (node: ts.Node) => {
    const isNamed = ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    if (isNamed && ts.isIdentifier(node.name) && ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped) {
      names.add(node.name.text);
    }
    ts.forEachChild(node, visit);
  };
  const { statements } = ts.createSourceFile("script.js", script, ts.ScriptTarget.Latest, true);
  statements.filter(statement => !ts.isVariableStatement(statement)).forEach(visit);
  return `\n;var ${[...names].join()};`;
}

/** Takes that statement out again. */
export function forgetOutside(program: Program): void {
  program.body = program.body.filter(node => {
    const first = node.type === "VariableDeclaration" ? node.declarations[0].id : undefined;
    return !(first?.type === "Identifier" && first.name === MARK);
  });
}
