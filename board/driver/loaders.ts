// Wraps the functions of each folder in one loader. Espruino keeps a function's code in flash, but spends about eight
// variables on each function that exists. One in a loader exists only from a call of the loader until it is dropped.
import { types as t, type NodePath } from "@babel/core";

type Declaration = NodePath<t.FunctionDeclaration>;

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
 * `folders` has each top-level function that may go into a loader. All but constructors become arrows, which are
 * shorter.
 */
export function wrapInLoaders(program: NodePath<t.Program>, folders: Map<string, string>): void {
  program.scope.crawl();
  const functions = program.get("body").filter(each => each.isFunctionDeclaration()).filter(each => !usesThis(each));
  const groups = [...new Set(folders.values())]
    .map(folder => functions.filter(each => folders.get(nameOf(each)) === folder))
    .filter(members => members.length > 1);

  groups.forEach((members, group) => members.forEach((declaration, index) => {
    for (const use of program.scope.getBinding(nameOf(declaration))?.referencePaths ?? []) {
      use.replaceWith(t.callExpression(t.identifier(`load_${group}`), [t.numericLiteral(index)]));
    }
  }));

  const index = t.identifier("index");
  const loaderOf = (members: Declaration[]) =>
    t.arrowFunctionExpression([index], t.memberExpression(t.arrayExpression(members.map(arrowOf)), index, true));
  const declarations = [
    ...functions.filter(each => !groups.flat().includes(each)).map(each => variable(nameOf(each), arrowOf(each))),
    ...groups.map((members, group) => variable(`load_${group}`, loaderOf(members))),
  ];
  for (const declaration of functions) declaration.remove();
  // Names are looked up in the order of their declarations, so these follow the natives, of which `translate` is last.
  (program.scope.getBinding("translate")?.path.parentPath ?? program.get("body")[0]).insertAfter(declarations);
}
