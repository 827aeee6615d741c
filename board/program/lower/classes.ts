// The parts of classes that TypeScript's lowering, or Espruino, would get wrong. Each takes a node of the source.
import ts from "typescript";
import { contains } from "./rewrite";

/** TypeScript would lower #names to WeakMaps, which Espruino lacks. Each class's become plain properties of its own. */
export function plainPrivateName(node: ts.Node, factory: ts.NodeFactory): ts.Node {
  if (!ts.isPrivateIdentifier(node)) return node;
  const declares = (each: ts.Node): each is ts.ClassLikeDeclaration =>
    ts.isClassLike(each) && each.members.some(member => member.name?.getText() === node.text);
  const name = `_${ts.findAncestor(node, declares)?.name?.text ?? ""}_${node.text.slice(1)}`;
  return ts.isBinaryExpression(node.parent) ? factory.createStringLiteral(name) : factory.createIdentifier(name);
}

/** Espruino finds no numbered member on a prototype, so such a method becomes a field. */
export function numberedMethodAsField(node: ts.Node, factory: ts.NodeFactory): ts.Node {
  if (!ts.isMethodDeclaration(node) || !ts.isNumericLiteral(node.name) || !node.body) return node;
  if (!ts.isClassLike(ts.getOriginalNode(node).parent)) return node;
  const modifiers = ts.getModifiers(node) ?? [];
  const only = (kind: ts.SyntaxKind) => modifiers.filter(modifier => modifier.kind === kind);
  const method = factory.createFunctionExpression(
    only(ts.SyntaxKind.AsyncKeyword), node.asteriskToken, undefined, undefined, node.parameters, undefined, node.body);
  return factory.createPropertyDeclaration(only(ts.SyntaxKind.StaticKeyword), node.name, undefined, undefined, method);
}

/** A subclass only has copies of its base's static fields. So `Derived.n` becomes `Base.n`, unless it is ever set. */
export function staticFromItsClass(node: ts.Node, factory: ts.NodeFactory, checker: ts.TypeChecker): ts.Node {
  if (!ts.isPropertyAccessExpression(node) || ts.getOriginalNode(node) !== node || !ts.isIdentifier(node.expression)) {
    return node;
  }
  const field = checker.getSymbolAtLocation(node)?.declarations?.find(ts.isPropertyDeclaration);
  if (!field || !(ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static)) return node;
  const source = node.getSourceFile();
  const [holder, base] = [checker.getSymbolAtLocation(node.expression)?.valueDeclaration, field.parent];
  if (!holder || holder === base || !ts.isClassDeclaration(holder) || !base.name || base.getSourceFile() !== source) {
    return node;
  }

  const setsIt = (each: ts.Node) => {
    const target = changedBy(each);
    return !!target && ts.isPropertyAccessExpression(target) && target.name.text === node.name.text &&
      target.expression.getText() !== base.name?.text;
  };
  if (contains(source, setsIt)) return node;
  return factory.createPropertyAccessExpression(factory.createIdentifier(base.name.text), node.name);
}

function changedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator)
      ? node.operand
      : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment ? node.left : undefined;
}
