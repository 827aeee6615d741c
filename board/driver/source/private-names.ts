import ts from "typescript";
import type { Rewrite } from "../../program/lower/rewrite";

export interface PrivateNames {
  /** The property names that only the driver's own source knows, which the minifier may shorten. */
  names: string[];
  /** Gives each member of the core's types that has a public name, such as `bus`, a private one. */
  rewrite: Rewrite;
}

const isOfCore = (declaration: ts.Declaration) => declaration.getSourceFile().fileName.endsWith("/chip/core.ts");

/** Any other name stays whole if a use of it meets a declaration file: the public API, Espruino or JavaScript. */
export function privateNames(program: ts.Program): PrivateNames {
  const checker = program.getTypeChecker();
  const own = new Set<string>();
  const shared = new Set<string>();
  const ofCore = new Map<ts.Node, string>();
  const note = (node: ts.Node, name: string, symbol: ts.Symbol | undefined) => {
    const declarations = symbol?.declarations ?? [];
    const isOwn = declarations.length > 0 && declarations.every(each => !each.getSourceFile().isDeclarationFile);
    (isOwn ? own : shared).add(name);
    if (isOwn && declarations.every(isOfCore)) ofCore.set(node, name);
  };
  const visit = (node: ts.Node) => {
    if (ts.isPropertyAccessExpression(node)) {
      note(node.name, node.name.text, checker.getSymbolAtLocation(node.name));
    } else if (ts.isObjectLiteralExpression(node)) {
      const expected = checker.getContextualType(node);
      for (const property of node.properties) {
        const name = property.name?.getText() ?? "";
        const symbol = expected && checker.getNonNullableType(expected).getProperty(name);
        note(ts.isShorthandPropertyAssignment(property) ? property : (property.name ?? property), name, symbol);
      }
    }
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(source => !source.isDeclarationFile).forEach(visit);

  const keepAll = (node: ts.Node) => {
    if (ts.isStringLiteral(node)) shared.add(node.text);
    const isDeclared = ts.isTypeElement(node) || ts.isClassElement(node) || ts.isFunctionDeclaration(node);
    if (isDeclared && node.name) shared.add(node.name.getText());
    ts.forEachChild(node, keepAll);
  };
  program.getSourceFiles().filter(source => source.fileName.endsWith("/HT1621.d.ts")).forEach(keepAll);

  const renamed = new Map([...ofCore].filter(([, name]) => shared.has(name)).map(([node, name]) => [node, `own_${name}`]));
  return {
    names: [...[...own].filter(name => !shared.has(name)), ...new Set(renamed.values())],
    rewrite(node, factory) {
      const name = renamed.get(node);
      if (!name) return node;
      return ts.isShorthandPropertyAssignment(node)
        ? factory.createPropertyAssignment(name, node.name)
        : factory.createIdentifier(name);
    },
  };
}
