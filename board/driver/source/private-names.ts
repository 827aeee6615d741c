import ts from "typescript";
import type { Compiled } from "../../program/compile";

/**
 * The property names that only the driver's own source knows, which the minifier may shorten.
 * A name stays whole if any use of it meets a declaration file: the public API, Espruino or JavaScript.
 */
export function privateNames({ program, sources }: Compiled): string[] {
  const checker = program.getTypeChecker();
  const own = new Set<string>();
  const shared = new Set<string>();
  const note = (name: string, symbol: ts.Symbol | undefined) => {
    const declarations = symbol?.declarations ?? [];
    const isOwn = declarations.length > 0 && declarations.every(each => !each.getSourceFile().isDeclarationFile);
    (isOwn ? own : shared).add(name);
  };
  const visit = (node: ts.Node) => {
    if (ts.isPropertyAccessExpression(node)) {
      note(node.name.text, checker.getSymbolAtLocation(node.name));
    } else if (ts.isObjectLiteralExpression(node)) {
      const expected = checker.getContextualType(node);
      for (const { name } of node.properties) {
        if (name) note(name.getText(), expected && checker.getNonNullableType(expected).getProperty(name.getText()));
      }
    }
    ts.forEachChild(node, visit);
  };
  sources.forEach(visit);

  const keepAll = (node: ts.Node) => {
    if (ts.isStringLiteral(node)) shared.add(node.text);
    const isDeclared = ts.isTypeElement(node) || ts.isClassElement(node) || ts.isFunctionDeclaration(node);
    if (isDeclared && node.name) shared.add(node.name.getText());
    ts.forEachChild(node, keepAll);
  };
  program.getSourceFiles().filter(source => source.fileName.endsWith("/HT1621.d.ts")).forEach(keepAll);
  return [...own].filter(name => !shared.has(name));
}
