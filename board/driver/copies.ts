// Inlining leaves statements such as `const end = result`. On Espruino each costs bytes, a variable and time.
import type { NodePath, types as t } from "@babel/core";

/** Lets one variable serve for both, where the first is used no more once it has been copied. */
export function mergeCopies(program: NodePath<t.Program>): void {
  program.traverse({
    VariableDeclarator(copy) {
      const [id, init] = [copy.get("id"), copy.get("init")];
      if (!id.isIdentifier() || !init.isIdentifier() || !copy.getFunctionParent()) return;
      const source = copy.scope.getBinding(init.node.name);
      const declaration = source?.path.parentPath;
      if (!source || !declaration?.isVariableDeclaration() || declaration.parent !== copy.parentPath.parent) return;
      const isOver = (use: NodePath) =>
        use.getFunctionParent() === copy.getFunctionParent() && (use.node.start ?? Infinity) < (copy.node.end ?? 0);
      if (![...source.referencePaths, ...source.constantViolations].every(isOver)) return;
      declaration.node.kind = "let";
      const { scope } = copy;
      scope.rename(id.node.name, init.node.name);
      copy.remove();
      scope.crawl();
    },
  });
}
