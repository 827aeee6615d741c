import ts from "typescript";
import { ideRefusal, ideWarning } from "./ide";
import { contains } from "./lower/rewrite";
import { MISSING_GLOBALS, MISSING_METHODS, MISSING_STATICS, RECENT_METHODS } from "../espruino/missing";
import { isJavaScript } from "./type-errors";

export interface Finding {
  node: ts.Node;
  message: string;
  /** True if the program runs, though not as it would elsewhere. */
  isWarning: boolean;
}

const Kind = ts.SyntaxKind;
const NATIVE_CLASSES = ["Array", "Date", "Promise", "RegExp", "String", "Number", "Function", "Uint8Array"];

/** Finds what cannot be lowered for Espruino, and the built-ins that it runs differently without a word. */
export function findUnsupported(source: ts.SourceFile, program: ts.Program, isModule: boolean): Finding[] {
  const checker = program.getTypeChecker();
  const findings: Finding[] = [];
  const visit = (node: ts.Node) => {
    const isHeritage = ts.isExpressionWithTypeArguments(node);
    if ((ts.isTypeNode(node) && !isHeritage) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node)) return;
    const report = (message: string | undefined, isWarning: boolean) =>
      message && findings.push({ node, message, isWarning });
    // Plain JavaScript that Espruino itself would run is never refused.
    const isPlain = isJavaScript(source);
    report(missingSyntax(node) ?? ideRefusal(node), false);
    report(weakSyntax(node), isPlain);
    const missing = missingBuiltIn(node, checker);
    if (missing) report(missing, isPlain && (isModule || !isSureToFail(node)));
    report(differentBuiltIn(node, checker) ?? ideWarning(node), true);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return findings;
}

const lacks = (what: string, cure: string) => `Espruino has no ${what}: ${cure}`;

/** True for a missing built-in that is called whenever the program starts, and that nothing may supply. */
function isSureToFail(node: ts.Node): boolean {
  const use = ts.isPropertyAccessExpression(node.parent) ? node.parent : node;
  if (!ts.isCallOrNewExpression(use.parent) || use.parent.expression !== use) return false;
  const statement = ts.findAncestor(node, each =>
    ts.isStatement(each) || ts.isFunctionLike(each) || ts.isClassLike(each));
  if (!statement || !ts.isSourceFile(statement.parent)) return false;
  const isChoice = (each: ts.Node) => ts.isConditionalExpression(each) ||
    (ts.isBinaryExpression(each) && ["&&", "||", "??"].includes(each.operatorToken.getText()));
  const isAssignment = (each: ts.Node): each is ts.BinaryExpression =>
    ts.isBinaryExpression(each) && each.operatorToken.kind === Kind.EqualsToken;
  const maySupply = (each: ts.Node) => (isAssignment(each) && each.left.getText().endsWith(node.getText())) ||
    (ts.isCallExpression(each) && /^require\((?!.(HT1621|Storage))/.test(each.getText()));
  return !ts.findAncestor(node, isChoice) && !contains(node.getSourceFile(), maySupply);
}

function missingSyntax(node: ts.Node): string | undefined {
  const isAsync = ts.canHaveModifiers(node) && ts.getModifiers(node)?.some(({ kind }) => kind === Kind.AsyncKeyword);
  if ((ts.isForOfStatement(node) && node.awaitModifier) || (isAsync && "asteriskToken" in node && node.asteriskToken)) {
    return lacks("async iterators", "await each promise in an ordinary loop");
  }
  if (ts.isAwaitExpression(node) && !ts.findAncestor(node, ts.isFunctionLike)) {
    return lacks("await at the top level", "put it in an async function, and call that");
  }
  if (ts.isMetaProperty(node) && node.keywordToken === Kind.ImportKeyword) return lacks("import.meta", "do without");
  if (ts.isCallExpression(node) && node.expression.kind === Kind.ImportKeyword) {
    return lacks("import()", "use import or require");
  }
  return ts.isBigIntLiteral(node) ? lacks("BigInt", "use a number") : undefined;
}

/** What Espruino parses, and then runs in a way of its own. */
function weakSyntax(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node) && node.text === "arguments" &&
    ts.findAncestor(node, ts.isFunctionLike)?.kind === Kind.ArrowFunction && !isPropertyName(node)) {
    return lacks("arguments in an arrow function", "use a rest parameter, as in (...values)");
  }
  if (ts.isRegularExpressionLiteral(node)) {
    const pattern = node.text.replace(/\\[^b]|\[[^\]]*\]/g, "x");
    if (/\?|\{\d|\)[*+]|\\b/.test(pattern)) {
      return lacks("?, {n}, \\b or repeated groups in a regular expression", "spell the pattern out");
    }
  }
  if (ts.isHeritageClause(node) && node.token === Kind.ExtendsKeyword &&
    NATIVE_CLASSES.includes(node.types[0].expression.getText())) {
    return lacks(`subclasses of ${node.types[0].expression.getText()}`, "keep one in a property");
  }
  return undefined;
}

function isPropertyName(node: ts.Identifier): boolean {
  return (node.parent as ts.NamedDeclaration).name === node;
}

function isBuiltIn(name: ts.Identifier, checker: ts.TypeChecker): boolean {
  return !checker.getSymbolAtLocation(name)?.declarations?.some(each => !each.getSourceFile().isDeclarationFile);
}

/** The built-in class of a value, such as "String". All typed arrays count as "Uint8Array". */
function classOf(value: ts.Expression, checker: ts.TypeChecker): string {
  const type = checker.getApparentType(checker.getTypeAtLocation(value).getNonNullableType());
  if (checker.isArrayType(type) || checker.isTupleType(type)) return "Array";
  const name = type.getSymbol()?.name ?? "";
  return /^(Uint|Int|Float)\d+\w*Array$/.test(name) ? "Uint8Array" : name;
}

function lists(table: Record<string, string[]>, holder: string, member: string): boolean {
  return Object.hasOwn(table, holder) && table[holder].includes(member);
}

function missingBuiltIn(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const { parent, text } = node;
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== node) {
    return MISSING_GLOBALS.includes(text) && isBuiltIn(node, checker) ? `Espruino has no ${text}` : undefined;
  }
  if (!isBuiltIn(node, checker)) return undefined;
  const holder = parent.expression.getText();
  if (lists(MISSING_STATICS, holder.replace(/^(Uint|Int|Float)\d+\w*Array$/, "Uint8Array"), text)) {
    return `Espruino has no ${holder}.${text}`;
  }
  const kind = classOf(parent.expression, checker);
  return lists(MISSING_METHODS, kind, text) || text === "toLocaleString"
    ? `Espruino's ${kind} has no ${text}()`
    : undefined;
}

function differentBuiltIn(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === Kind.EqualsToken &&
    ts.isPropertyAccessExpression(node.left) &&
    node.left.name.text === "length" && classOf(node.left.expression, checker) === "Array") {
    return "Espruino throws when an array's length is set: use splice()";
  }
  if (ts.isAccessor(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static) {
    return "A static getter or setter needs Espruino 2v23 or later: use a static method";
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { expression: holder, name } = node.expression;
  if (!ts.isIdentifier(name) || !isBuiltIn(name, checker)) return undefined;
  const kind = classOf(holder, checker);
  const second = node.arguments.at(1);
  if (name.text === "toFixed") {
    return "Espruino's toFixed() can round wrongly: (19.96).toFixed(1) gives 19.9. " +
      "Give the number to lcd.print(value, { decimals, unit })";
  }
  if (lists(RECENT_METHODS, kind, name.text)) {
    return `Older releases of Espruino, such as 2v19, have no ${name.text}() on this`;
  }
  switch (`${kind}.${name.text}`) {
    case "String.split":
      return second && "Espruino ignores the limit of split(): use slice() on the result";
    case "String.replace":
      return second && ts.isStringLiteralLike(second) && second.text.includes("$&")
        ? 'Espruino does not fill in "$&" in replace(): use a function'
        : undefined;
    case "JSON.parse":
      return second && "Espruino ignores the reviver of JSON.parse()";
    case "Uint8Array.slice":
      return "On Espruino, slice() of a typed array gives a plain Array";
    default:
      return undefined;
  }
}
