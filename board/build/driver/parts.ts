// Wraps the functions of each @part in one loader. Espruino keeps a function's code in flash, but spends about
// ten variables on each function that exists. A part's functions exist only from a call of its loader until they are dropped.
import { types as t, type NodePath } from "@babel/core";

/** `parts` gives the part of each top-level function that has one. */
export function wrapParts(program: NodePath<t.Program>, parts: Map<string, string>): void {
  program.scope.crawl();
  const partOf = (path: NodePath) => {
    const top = path.find(each => each.parentPath === program);
    return top?.isFunctionDeclaration() ? parts.get(top.node.id?.name ?? "") : undefined;
  };
  const loaders = new Map<string, { functions: NodePath<t.FunctionDeclaration>[]; entries: t.Identifier[] }>();

  for (const declaration of program.get("body")) {
    const part = partOf(declaration);
    if (part === undefined || !declaration.isFunctionDeclaration()) continue;
    const name = declaration.node.id?.name ?? "";
    const loader = loaders.get(part) ?? { functions: [], entries: [] };
    loaders.set(part, loader);
    loader.functions.push(declaration);
    const outsideUses = program.scope.getBinding(name)?.referencePaths.filter(use => partOf(use) !== part) ?? [];
    if (!outsideUses.length) continue;
    const index = loader.entries.push(t.identifier(name)) - 1;
    for (const use of outsideUses) use.replaceWith(t.memberExpression(t.callExpression(loaderName(part), []), t.numericLiteral(index), true));
  }

  for (const [part, { functions, entries }] of loaders) {
    const body = t.blockStatement([...functions.map(({ node }) => node), t.returnStatement(t.arrayExpression(entries))]);
    for (const declaration of functions) declaration.remove();
    program.unshiftContainer("body", t.functionDeclaration(loaderName(part), [], body));
  }
}

function loaderName(part: string): t.Identifier {
  return t.identifier(`load_${part}`);
}
