// Small questions about one node of the user's source.
import ts from "typescript";

/** A node of the user's source, with the checker that knows it. */
export interface Spot {
  node: ts.Node;
  checker: ts.TypeChecker;
}

export function isRequireOf(node: ts.Node, module?: string): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || node.expression.getText() !== "require") return false;
  const name = node.arguments.at(0);
  return !!name && ts.isStringLiteralLike(name) && (module ?? name.text) === name.text;
}

/** The call that has `node` among its arguments, if any. */
export function callWith(node: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = node;
  return ts.isCallOrNewExpression(parent) && parent.expression !== node ? parent : undefined;
}

/** The last name of an expression: `b` for `a.b` and for `a["b"]`. */
export function nameOf(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isIdentifier(node)) return node.text;
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  return key && ts.isStringLiteralLike(key) ? key.text : undefined;
}

/** True for `a` in `a.b` and in `a[b]`. */
export function isLookedInto(node: ts.Node): boolean {
  const { parent } = node;
  return (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) && parent.expression === node;
}

export function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return false;
  const { kind } = parent.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The global object holds the program's top-level variables. */
export function isGlobalObject(node: ts.Node): boolean {
  if (ts.isIdentifier(node)) return ["global", "globalThis"].includes(node.text);
  const bindsThis = (each: ts.Node) => ts.isClassLike(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each));
  return node.kind === ts.SyntaxKind.ThisKeyword && !ts.findAncestor(node, bindsThis);
}

export function typeAt({ node, checker }: Spot): ts.Type {
  return checker.getTypeAtLocation(node);
}

export function isTopLevelName({ parent }: ts.Node): boolean {
  return ts.isVariableDeclaration(parent) && !ts.findAncestor(parent, ts.isFunctionLike);
}

/** An expression with the brackets and the casts around it. */
export function outermost(node: ts.Node): ts.Node {
  const { parent } = node;
  const isWrapper = ts.isParenthesizedExpression(parent) || ts.isAssertionExpression(parent) ||
    ts.isNonNullExpression(parent) || ts.isSatisfiesExpression(parent);
  return isWrapper ? outermost(parent) : node;
}

/** What a string, or a piece of a template, says. */
export function textOf(node: ts.Node): string {
  return ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) ? node.text : "";
}

/** Where a name that is used here has been declared. A `var` may be declared several times. */
export function declarationsOf({ node, checker }: Spot): ts.Declaration[] {
  const { parent } = node;
  const isUse = ts.isIdentifier(node) && (parent as ts.NamedDeclaration).name !== node;
  const symbol = isUse ? checker.getSymbolAtLocation(node) : checker.getShorthandAssignmentValueSymbol(parent);
  return symbol?.declarations ?? [];
}

/** `b` for a use of `a`, after `import { b as a }`. */
export function importedName(spot: Spot): string | undefined {
  const source = declarationsOf(spot).at(0);
  return source && ts.isImportSpecifier(source) ? (source.propertyName ?? source.name).text : undefined;
}

/** Another file, or `global`, knows a top-level variable only by its name. */
export function isKnownOnlyAs({ node, checker }: Spot, names: (string | undefined)[]): boolean {
  return ts.isIdentifier(node) && names.includes(node.text) && !checker.getSymbolAtLocation(node)?.declarations;
}
