// Wraps the functions of each folder in one loader. Espruino keeps a function's code in flash, but spends about eight
// variables on each function that exists. One in a loader exists only from a call of the loader until it is dropped.
import { template, types as t, type NodePath } from "@babel/core";

type Declaration = NodePath<t.FunctionDeclaration>;

export interface Home {
  folder: string;
  /** It is loaded at its first use, and then stays. */
  isCached: boolean;
}

/** It keeps a function as a property of the loader that has made it. Brackets would take 200 bytes more of stack. */
const CACHING_LOADER = template.statement("var load_cached = (loader, index) => loader[index] = loader[index] || loader(index)");

/** In nodes of syntax. A loader up to this size, as a small build has them, is not worth the variables of a cache. */
const QUICK_LOADER = 360;

function sizeOf(declarations: Declaration[]): number {
  let nodes = 0;
  for (const { node } of declarations) t.traverseFast(node, () => void nodes++);
  return nodes;
}

function usesThis(declaration: Declaration): boolean {
  let found = false;
  declaration.traverse({
    ThisExpression(use) {
      found ||= use.findParent(each => each.isFunction() && !each.isArrowFunctionExpression()) === declaration;
    },
  });
  return found;
}

function variable(name: string, value: t.Expression): t.Statement {
  return t.variableDeclaration("var", [t.variableDeclarator(t.identifier(name), value)]);
}

const nameOf = ({ node }: Declaration) => node.id?.name ?? "";
const arrowOf = ({ node }: Declaration) => t.arrowFunctionExpression(node.params, node.body);

/**
 * `homes` has each top-level function that may go into a loader. All but constructors become arrows, which are
 * shorter. `natives` are the names that are looked up most.
 */
export function wrapInLoaders(program: NodePath<t.Program>, homes: Map<string, Home>, natives: string[]): void {
  program.scope.crawl();
  const functions = program.get("body").filter(each => each.isFunctionDeclaration()).filter(each => !usesThis(each));
  const groups = [...new Set([...homes.values()].map(({ folder }) => folder))]
    .map(folder => functions.filter(each => homes.get(nameOf(each))?.folder === folder))
    .filter(members => members.length > 1);

  const slow = groups.filter(members => sizeOf(members) > QUICK_LOADER).flat();
  const isCached = (declaration: Declaration) => slow.includes(declaration) && homes.get(nameOf(declaration))?.isCached;
  groups.forEach((members, group) => members.forEach((declaration, index) => {
    for (const use of program.scope.getBinding(nameOf(declaration))?.referencePaths ?? []) {
      const [loader, place] = [t.identifier(`load_${group}`), t.numericLiteral(index)];
      use.replaceWith(isCached(declaration)
        ? t.callExpression(t.identifier("load_cached"), [loader, place])
        : t.callExpression(loader, [place]));
    }
  }));

  const index = t.identifier("index");
  const loaderOf = (members: Declaration[]) =>
    t.arrowFunctionExpression([index], t.memberExpression(t.arrayExpression(members.map(arrowOf)), index, true));
  const declarations = [
    ...functions.filter(each => !groups.flat().includes(each)).map(each => variable(nameOf(each), arrowOf(each))),
    ...groups.map((members, group) => variable(`load_${group}`, loaderOf(members))),
    ...(groups.flat().some(isCached) ? [CACHING_LOADER()] : []),
  ];
  for (const declaration of functions) declaration.remove();
  // Names are looked up in the order of their declarations, so these follow the natives.
  const body = program.get("body");
  const isNative = ({ node }: NodePath) => Object.keys(t.getOuterBindingIdentifiers(node)).some(name => natives.includes(name));
  (body.findLast(isNative) ?? body[0]).insertAfter(declarations);
}
