// Syntax that TypeScript lowers to ES5 which is wrong on Espruino. These rewrites come first.
import ts from "typescript";
import { callOf, contains, type Rewrite } from "./rewrite";

/** Every object inherits these on Espruino. */
const INHERITED = ["on", "emit", "clone", "addListener", "prependListener", "removeListener", "removeAllListeners"];
/** Marks a key that is destructured, until gaps.ts meets the read that TypeScript makes of it. */
export const OWN_KEY = "__own_";

const parentOf = (node: ts.Node) => ts.getOriginalNode(node).parent as ts.Node | undefined;

/** TypeScript would use concat(), and Espruino's leaves out undefined. */
const templateAsSum: Rewrite = (node, factory) => {
  if (!ts.isTemplateExpression(node) || ts.isTaggedTemplateExpression(parentOf(node) as ts.Node)) return node;
  const text = (part: ts.TemplateLiteralLikeNode) => (part.text ? [factory.createStringLiteral(part.text)] : []);
  const spans = node.templateSpans.flatMap(span => [callOf(factory, "String", span.expression), ...text(span.literal)]);
  return [...text(node.head), ...spans].reduce<ts.Expression | undefined>(
    (sum, part) => (sum ? factory.createAdd(sum, part) : part), undefined) as ts.Expression;
};

const inheritedKeyMarked: Rewrite = (node, factory) => {
  const mark = (key: ts.Node) => (ts.isIdentifier(key) && INHERITED.includes(key.text)
    ? OWN_KEY + key.text
    : undefined);
  if (ts.isBindingElement(node) && !node.dotDotDotToken && ts.isObjectBindingPattern(parentOf(node) as ts.Node)) {
    const key = mark(node.propertyName ?? node.name);
    return key
      ? factory.updateBindingElement(node, undefined, factory.createIdentifier(key), node.name, node.initializer)
      : node;
  }
  if (!ts.isShorthandPropertyAssignment(node) || !node.objectAssignmentInitializer) return node;
  const key = mark(node.name);
  return key
    ? factory.createPropertyAssignment(key, factory.createAssignment(node.name, node.objectAssignmentInitializer))
    : node;
};

/** Espruino forgets a rejection that has no handler yet, so a promise that is awaited later gets one at once. */
const awaitedLaterKept: Rewrite = (node, factory) => {
  if (!ts.isVariableDeclaration(node) || !ts.isIdentifier(node.name) || !node.initializer) return node;
  const { name, initializer } = node;
  const scope = ts.findAncestor(parentOf(node), each => ts.isFunctionLike(each) || ts.isSourceFile(each));
  const awaitsIt = (each: ts.Node) =>
    ts.isAwaitExpression(each) && ts.isIdentifier(each.expression) && each.expression.text === name.text;
  if (!scope || !contains(scope, awaitsIt)) return node;
  return factory.updateVariableDeclaration(node, name, undefined, undefined, callOf(factory, "__kept", initializer));
};

/** The object literal whose method has this `super`, if it is not a class's. */
function homeOf(node: ts.Node): ts.Node | undefined {
  if (node.kind !== ts.SyntaxKind.SuperKeyword) return undefined;
  const member = ts.findAncestor(node, each => ts.isClassElement(each));
  return member && ts.isObjectLiteralExpression(member.parent) ? member.parent : undefined;
}

/** TypeScript lowers `super` only in classes. Such a literal becomes `(__home => __home = { … })()`. */
const superInLiteral: Rewrite = (node, factory) => {
  const original = ts.getOriginalNode(node);
  const home = factory.createIdentifier("__home");
  if (homeOf(original)) return factory.createPropertyAccessExpression(home, "__proto__");
  const callee = ts.isCallExpression(original) ? original.expression : undefined;
  if (callee && ts.isPropertyAccessExpression(callee) && homeOf(callee.expression) && ts.isCallExpression(node)) {
    const call = factory.createPropertyAccessExpression(node.expression, "call");
    return factory.createCallExpression(call, undefined, [factory.createThis(), ...node.arguments]);
  }
  if (!ts.isObjectLiteralExpression(node) || !contains(original, each => homeOf(each) === original)) return node;
  const parameter = factory.createParameterDeclaration(undefined, undefined, home);
  const maker = factory.createArrowFunction(
    undefined, undefined, [parameter], undefined, undefined, factory.createAssignment(home, node),
  );
  return factory.createCallExpression(maker, undefined, []);
};

export const MODERN_REWRITES = [templateAsSum, inheritedKeyMarked, awaitedLaterKept, superInLiteral];
