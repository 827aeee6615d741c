// Wraps the functions of each @part in one loader. Espruino keeps a function's code in flash, but spends about
// ten variables on each function that exists. A part's function exists only from a call of its loader until it is dropped.
import { types as t, type NodePath } from "@babel/core";
import { QUICK_MARK } from "./shrink";

function usesThis(declaration: NodePath<t.FunctionDeclaration>): boolean {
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

/** `parts` gives the part of each top-level function that has one. All become arrows, which are shorter, except constructors. */
export function wrapParts(program: NodePath<t.Program>, parts: Map<string, string>, quick: Set<string>): void {
  program.scope.crawl();
  const functions = program.get("body").filter(each => each.isFunctionDeclaration()).filter(each => !usesThis(each));
  const nameOf = ({ node }: NodePath<t.FunctionDeclaration>) => node.id?.name ?? "";
  const loaders = new Map<string, typeof functions>();
  for (const declaration of functions) {
    const part = parts.get(nameOf(declaration));
    if (part === undefined) continue;
    const members = loaders.get(part) ?? [];
    loaders.set(part, members);
    const index = members.push(declaration) - 1;
    for (const use of program.scope.getBinding(nameOf(declaration))?.referencePaths ?? []) {
      use.replaceWith(t.callExpression(t.identifier(`load_${part}`), [t.numericLiteral(index)]));
    }
  }

  const arrowOf = (declaration: NodePath<t.FunctionDeclaration>) => {
    const arrow = t.arrowFunctionExpression(declaration.node.params, declaration.node.body);
    return quick.has(nameOf(declaration)) ? t.callExpression(t.identifier(QUICK_MARK), [arrow]) : arrow;
  };
  const index = t.identifier("index");
  const declarations = [
    ...functions.filter(each => !parts.has(nameOf(each))).map(each => variable(nameOf(each), arrowOf(each))),
    ...[...loaders].map(([part, members]) =>
      variable(`load_${part}`, t.arrowFunctionExpression([index], t.memberExpression(t.arrayExpression(members.map(arrowOf)), index, true)))),
  ];
  for (const declaration of functions) declaration.remove();
  // Names are looked up in the order of their declarations, so the loaders follow the natives.
  program.get("body").findLast(each => each.isVariableDeclaration())?.insertAfter(declarations);
}
