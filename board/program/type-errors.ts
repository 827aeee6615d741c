// Which of TypeScript's complaints a user needs to hear.
import ts from "typescript";

const IMPLICIT_ANY_PARAMETER = [7006, 7019, 7031];
/** Octal numbers and escapes, and a decimal with a leading zero. Espruino takes them all. */
const OLD_LITERALS = [1121, 1487, 1488, 1489];

export function isJavaScript(source: ts.SourceFile): boolean {
  return !source.fileName.endsWith(".ts");
}

function nodeAt(node: ts.Node, position: number): ts.Node {
  const child = ts.forEachChild(node, each => (each.getStart() <= position && position < each.end ? each : undefined));
  return child ? nodeAt(child, position) : node;
}

function isDrivers(declaration: ts.Node | undefined): boolean {
  return declaration?.getSourceFile().fileName.endsWith("/HT1621.d.ts") ?? false;
}

/** True for a call of the driver, an argument of one, and a member that one of its objects lacks. */
function concernsDriver(node: ts.Node, checker: ts.TypeChecker): boolean {
  const owner = ts.findAncestor(node, each => ts.isFunctionLike(each) || ts.isCallOrNewExpression(each));
  if (!owner || !ts.isCallOrNewExpression(owner)) return false;
  const { expression: callee } = owner;
  if (isDrivers(checker.getResolvedSignature(owner)?.declaration)) return true;
  return ts.isPropertyAccessExpression(callee) && callee.name === node &&
    isDrivers(checker.getTypeAtLocation(callee.expression).getSymbol()?.declarations?.[0]);
}

/** True inside the arguments of a function that has no types, where a callback's parameters can have none either. */
function isGivenToUntyped(node: ts.Node, checker: ts.TypeChecker): boolean {
  const callback = ts.findAncestor(node, ts.isFunctionLike);
  const call = ts.findAncestor(callback?.parent, each => (ts.isBlock(each) ? "quit" : ts.isCallOrNewExpression(each)));
  return !!call && checker.getTypeAtLocation((call as ts.CallExpression).expression).flags === ts.TypeFlags.Any;
}

export function typeErrors(source: ts.SourceFile, program: ts.Program): ts.Diagnostic[] {
  const checker = program.getTypeChecker();
  return program.getSemanticDiagnostics(source).filter(({ code, start = 0 }) => {
    const node = nodeAt(source, start);
    if (isJavaScript(source)) return concernsDriver(node, checker);
    return !(IMPLICIT_ANY_PARAMETER.includes(code) && isGivenToUntyped(node, checker));
  });
}

/** Espruino needs no semicolon before a word, as in `if (a) b() else c()`. TypeScript then reads it the same way. */
function isMissingSemicolon({ messageText, start = 0 }: ts.Diagnostic, source: ts.SourceFile): boolean {
  return messageText === "';' expected." && /[A-Za-z_$]/.test(source.text[start]);
}

export function syntaxErrors(source: ts.SourceFile, program: ts.Program): ts.Diagnostic[] {
  return program.getSyntacticDiagnostics(source).filter(error =>
    !(isJavaScript(source) && (OLD_LITERALS.includes(error.code) || isMissingSemicolon(error, source))));
}
