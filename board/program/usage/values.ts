// Asks the type checker which of a program's values may be the driver's objects.
import ts from "typescript";
import {
  callWith, declarationsOf, isAssigned, isGlobalObject, isKnownOnlyAs, isLookedInto, isRequireOf, isTopLevelName, nameOf,
  outermost, typeAt, type Spot,
} from "./spots";

const { Any, Unknown, NonPrimitive, TypeParameter } = ts.TypeFlags;

function alternatives(type: ts.Type): ts.Type[] {
  return type.isUnionOrIntersection() ? type.types : [type];
}

/** True for the module, its classes' objects, and whatever has inherited or copied their methods. */
function isDrivers(type: ts.Type): boolean {
  const isCall = (each: ts.Node) => each.getSourceFile().fileName.endsWith("/HT1621.d.ts") &&
    (ts.isMethodSignature(each) || ts.isMethodDeclaration(each) || ts.isFunctionDeclaration(each));
  return alternatives(type).some(each =>
    (each.getConstraint() ?? each).getProperties().some(member => member.declarations?.some(isCall)));
}

/** True if such an object can be got from the type: as a member, an element or a result. */
function holdsDrivers(type: ts.Type, checker: ts.TypeChecker, seen = new Set<ts.Type>()): boolean {
  return alternatives(type).some(each => {
    if (seen.has(each) || !(each.flags & (ts.TypeFlags.Object | TypeParameter))) return false;
    // A generic type can go on making new ones for ever.
    if (seen.add(each).size > 500 || isDrivers(each)) return true;
    const isOwn = !each.getSymbol()?.declarations?.some(one => one.getSourceFile().isDeclarationFile);
    return [
      ...(each as ts.TypeReference).typeArguments ?? [],
      ...isOwn ? each.getProperties().map(member => checker.getTypeOfSymbol(member)) : [],
      ...isOwn ? each.getCallSignatures().map(signature => signature.getReturnType()) : [],
      ...checker.getIndexInfosOfType(each).map(index => index.type),
    ].some(inner => holdsDrivers(inner, checker, seen));
  });
}

/** True for a type that says too little to rule the driver's objects out, such as `any` or an interface of methods. */
function isVague(type: ts.Type): boolean {
  const isCallable = (each: ts.Type) => !!(each.flags & (Any | Unknown)) || each.getCallSignatures().length > 0;
  return alternatives(type).some(each => {
    if (each.flags & (Any | Unknown | NonPrimitive | TypeParameter)) return true;
    const [symbol, indexed] = [each.getSymbol(), each.getStringIndexType()];
    if (indexed) return isCallable(indexed) && !((symbol?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral);
    return !!symbol && !!(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeLiteral)) &&
      !symbol.declarations?.some(one => one.getSourceFile().isDeclarationFile);
  });
}

export class Values {
  /** The names under which the program keeps the driver's objects. */
  readonly names = new Set<string | undefined>();
  /** True once one has gone where its type is lost. Any value of a vague type may then be it. */
  private readonly isLoose: boolean = false;
  private readonly isExported: boolean = false;
  /** Where one goes into a place whose type is that of something else, so that types prove nothing. */
  readonly disguise?: Spot;

  /** `spots` are all the program's expressions and names. */
  constructor(spots: Spot[]) {
    const holders = spots.filter(spot => holdsDrivers(typeAt(spot), spot.checker));
    for (const spot of holders) {
      const place = placeFor(spot);
      if (isDrivers(typeAt(spot))) this.names.add(nameOf(spot.node));
      // Inside a generic function, a type says nothing of what the caller gave.
      if (!place || (holdsDrivers(place, spot.checker) && !isGivenToGeneric(spot))) continue;
      this.isLoose = true;
      this.isExported ||= /\bexports\b/.test(spot.node.getSourceFile().text);
      if (isDrivers(typeAt(spot)) && !isDrivers(place) && !isVague(place)) this.disguise ??= spot;
    }
    const held = holders.filter(({ node }) => isTopLevelName(node)).map(({ node }) => nameOf(node));
    this.isLoose ||= spots.some(spot => isKnownOnlyAs(spot, held) ||
      (isGlobalObject(spot.node) && !ts.isPropertyAccessExpression(outermost(spot.node).parent)) ||
      (isRequireOf(spot.node, "HT1621") && isUntyped(spot)));
  }

  isSure(spot: Spot): boolean {
    return isDrivers(typeAt(spot)) || isGlobalObject(spot.node);
  }

  mayBe(spot: Spot): boolean {
    if (this.isSure(spot)) return true;
    return this.isLoose && isVague(typeAt(spot)) && !isMadeHere(spot) && (this.isExported || !isOtherModule(spot));
  }
}

function isGivenToGeneric({ node, checker }: Spot): boolean {
  const call = callWith(node);
  const declaration = call && checker.getResolvedSignature(call)?.declaration;
  return !!declaration && [declaration, declaration.parent].some(each => (each as ts.ClassDeclaration).typeParameters);
}

/** Such a module is one of the driver's objects only if it exports one. */
function isOtherModule(spot: Spot): boolean {
  const declarations = declarationsOf(spot);
  const isOther = (value?: ts.Node) => !!value && isRequireOf(value) && !isRequireOf(value, "HT1621");
  return declarations.length
    ? declarations.every(each => ts.isNamespaceImport(each) || (ts.isVariableDeclaration(each) && isOther(each.initializer)))
    : isOther(spot.node);
}

/** True for what is plainly none of the driver's objects, whatever its type: parsed JSON, a Date, or a literal of them. */
function isMadeHere({ node, checker }: Spot, depth = 0): boolean {
  const holds = (inner?: ts.Node) => !!inner && depth < 10 && isMadeHere({ node: inner, checker }, depth + 1);
  if (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node)) return holds(node.expression);
  if (ts.isNewExpression(node)) return node.expression.getText() === "Date";
  if (ts.isCallExpression(node)) return /^JSON\.parse$|\.readJSON$/.test(node.expression.getText());
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every(each => (ts.isSpreadAssignment(each) ? holds(each.expression) : !/__proto__/.test(each.name.getText())));
  }
  const declaration = declarationsOf({ node, checker }).at(0);
  const isConstant = !!declaration && ts.isVariableDeclaration(declaration) && !!(declaration.parent.flags & ts.NodeFlags.Const);
  return isConstant && holds(declaration.initializer);
}

function isUntyped(spot: Spot): boolean {
  return !!(typeAt(spot).flags & Any);
}

/** The type of the place into which a value goes, unless that is inferred from the value. */
function placeFor({ node, checker }: Spot): ts.Type | undefined {
  const { parent } = node;
  if (ts.isThrowStatement(parent) || ts.isSpreadElement(parent)) return checker.getAnyType();
  if (ts.isBinaryExpression(parent) && parent.right === node && isAssigned(parent.left)) {
    const isExported = /^(module\.)?exports\b/.test(parent.left.getText());
    const target = isExported ? undefined : checker.getSymbolAtLocation(parent.left);
    return target ? checker.getTypeOfSymbol(target) : checker.getAnyType();
  }
  if (isLookedInto(node)) {
    // A function that is put on one of the driver's objects gets it as `this`, under any type.
    const isAddedTo = isAssigned(parent) && isDrivers(checker.getTypeAtLocation(node));
    const isIndexedBlindly = nameOf(parent) === undefined && isUntyped({ node: parent, checker });
    return isAddedTo || isIndexedBlindly ? checker.getAnyType() : undefined;
  }
  const isInferred = ts.isVariableDeclaration(parent) && !parent.type;
  return isInferred ? undefined : checker.getContextualType(node as ts.Expression);
}
