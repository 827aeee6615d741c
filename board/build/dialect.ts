import ts from "typescript";
import { MISSING_GLOBALS, MISSING_METHODS, MISSING_STATICS } from "./missing";

export interface Finding {
  node: ts.Node;
  message: string;
}

const Kind = ts.SyntaxKind;

/** Finds the syntax and built-ins that Espruino lacks, or runs differently without a word. */
export function findUnsupported(source: ts.SourceFile, program: ts.Program): Finding[] {
  const checker = program.getTypeChecker();
  const findings: Finding[] = [];
  const visit = (node: ts.Node) => {
    const isHeritage = ts.isExpressionWithTypeArguments(node);
    if ((ts.isTypeNode(node) && !isHeritage) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node)) return;
    const message = missingSyntax(node) ?? missingBuiltIn(node, checker) ?? scopeTrap(node, checker);
    if (message) findings.push({ node, message });
    ts.forEachChild(node, visit);
  };
  visit(source);
  return findings;
}

function missingSyntax(node: ts.Node): string | undefined {
  const lacks = (what: string, cure: string) => `Espruino has no ${what}: ${cure}`;
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node) || isAssignedPattern(node)) {
    return lacks("destructuring", "assign each name by itself");
  }
  if (ts.isParameter(node) && node.dotDotDotToken) return lacks("rest parameters", "use arguments");
  if (ts.isParameter(node) && node.initializer) return lacks("default parameters", "test for undefined");
  if (ts.isForOfStatement(node) && node.awaitModifier) return lacks("async functions", "use a callback or a Promise");
  if (ts.isFunctionLike(node) && "asteriskToken" in node && node.asteriskToken) return lacks("generators", "return an array");
  if (ts.isRegularExpressionLiteral(node) && /\?|\{\d|\)[*+]/.test(node.text.replace(/\\.|\[[^\]]*\]/g, "x"))) {
    return lacks("?, {n} or repeated groups in a regular expression", "spell the pattern out");
  }
  if (ts.isHeritageClause(node) && node.token === Kind.ExtendsKeyword && node.types[0].getText() === "Error") {
    return lacks("subclasses of Error", "throw an Error");
  }
  switch (node.kind) {
    case Kind.SpreadElement:
    case Kind.SpreadAssignment:
      return lacks("spread", "use concat, apply or Object.assign");
    case Kind.ComputedPropertyName:
      return lacks("computed keys", "assign the property afterwards");
    case Kind.LabeledStatement:
      return lacks("labels", "move the loop into a function and return");
    case Kind.QuestionDotToken:
      return lacks("optional chaining (?.)", "use &&");
    case Kind.AsteriskAsteriskToken:
    case Kind.AsteriskAsteriskEqualsToken:
      return lacks("** operator", "multiply, or use Math.pow");
    case Kind.AsyncKeyword:
    case Kind.AwaitExpression:
      return lacks("async functions", "use a callback or a Promise");
    case Kind.TaggedTemplateExpression:
      return lacks("tagged templates", "call the function");
    case Kind.PrivateIdentifier:
      return lacks("#private names", "use a plain property");
    case Kind.MetaProperty:
      return lacks("new.target or import.meta", "do without");
    case Kind.BigIntLiteral:
      return lacks("BigInt", "use a number");
    default:
      return undefined;
  }
}

function isAssignedPattern(node: ts.Node): boolean {
  if (!ts.isArrayLiteralExpression(node) && !ts.isObjectLiteralExpression(node)) return false;
  const { parent } = node;
  return (ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === Kind.EqualsToken) ||
    (ts.isForOfStatement(parent) && parent.initializer === node);
}

function missingBuiltIn(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const { parent, text } = node;
  const isOwn = () => checker.getSymbolAtLocation(node)?.declarations?.some(each => !each.getSourceFile().isDeclarationFile);
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== node) {
    return MISSING_GLOBALS.includes(text) && !isOwn() ? `Espruino has no ${text}` : undefined;
  }
  const holder = parent.expression.getText();
  if (Object.hasOwn(MISSING_STATICS, holder) && MISSING_STATICS[holder].includes(text) && !isOwn()) {
    return `Espruino has no ${holder}.${text}`;
  }
  const type = checker.getApparentType(checker.getTypeAtLocation(parent.expression));
  const kind = checker.isArrayType(type) || checker.isTupleType(type) ? "Array" : (type.getSymbol()?.name ?? "");
  return Object.hasOwn(MISSING_METHODS, kind) && MISSING_METHODS[kind].includes(text)
    ? `Espruino has no ${kind}.prototype.${text}`
    : undefined;
}

function scopeTrap(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (declaration?.getSourceFile() !== node.getSourceFile()) return undefined;
  const scopeOf = (inner: ts.Node) => ts.findAncestor(inner.parent, each => ts.isFunctionLike(each) || ts.isPropertyDeclaration(each));
  const sameScope = scopeOf(node) === scopeOf(declaration);
  if (ts.isFunctionDeclaration(declaration) && sameScope && node.end <= declaration.pos) {
    return `Espruino does not hoist functions: declare ${node.text} before this line`;
  }
  const list = declaration.parent as ts.Node | undefined;
  if (list && ts.isVariableDeclarationList(list) && list.flags & ts.NodeFlags.BlockScoped &&
    ts.isIterationStatement(list.parent, false) && !sameScope) {
    return `On Espruino a closure sees only the last value of the loop variable ${node.text}: use forEach`;
  }
  return undefined;
}
