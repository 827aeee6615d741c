// Tells whether a program connects and draws with its profile as it stands, which the host has checked and compiled.
import ts from "typescript";
import {
  callWith, declarationsOf, importedName, isAssigned, isKnownOnlyAs, isLookedInto, isRequireOf, isTopLevelName, nameOf,
  outermost, textOf, type Spot,
} from "./spots";
import type { Values } from "./values";

const PROFILE = "HT1621-profile";

/** What the program has of its own, each with the first place that shows it. */
export interface OwnParts {
  /** Other pins, or options that may choose a bus. */
  wiring?: ts.Node;
  options?: ts.Node;
  panel?: ts.Node;
  /** It looks into the profile's panel, which must then be there as data. */
  panelData?: ts.Node;
}

/** The profile itself and each of its displays hold the parts. */
type Piece = "profile" | "displays" | "display" | "pins" | "options" | "panel" | "buzzer" | "unknown";

const isHolder = (piece?: Piece) => piece === "profile" || piece === "displays" || piece === "display";

function memberOf(holder: Piece | undefined, name: string | undefined): Piece | undefined {
  if (!isHolder(holder)) return undefined;
  if (holder === "displays") return "display";
  if (name === "default") return holder;
  return (["displays", "pins", "options", "panel", "buzzer"] as const).find(piece => piece === name) ?? "unknown";
}

/** The piece of the profile that an expression is, or that a declaration names. `trail` keeps it out of circles. */
function pieceAt(node: ts.Node | undefined, checker: ts.TypeChecker, trail: ts.Node[] = []): Piece | undefined {
  if (!node || trail.includes(node)) return undefined;
  const at = (other?: ts.Node) => pieceAt(other, checker, [...trail, node]);
  if (isRequireOf(node, PROFILE)) return "profile";
  if (ts.isImportDeclaration(node)) return textOf(node.moduleSpecifier) === PROFILE ? "profile" : undefined;
  if (ts.isImportClause(node) || ts.isNamespaceImport(node) || ts.isNamedImports(node)) return at(node.parent);
  if (ts.isImportSpecifier(node)) return memberOf(at(node.parent), (node.propertyName ?? node.name).text);
  if (ts.isBindingElement(node)) return memberOf(at(node.parent.parent), nameOf(node.propertyName ?? node.name));
  if (ts.isVariableDeclaration(node)) return at(node.initializer);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    return memberOf(at(node.expression), nameOf(node));
  }
  const [declaration, ...others] = declarationsOf({ node, checker });
  const piece = at(declaration);
  if (others.some(other => ts.isVariableDeclaration(other) && at(other) !== piece)) return "unknown";
  // A panel in a variable may be changed there. An import reads it afresh at each use.
  return piece === "panel" && !ts.isImportSpecifier(declaration) ? undefined : piece;
}

type Pieces = Map<ts.Node | undefined, Piece | undefined>;

function isAssign(node: ts.Node | undefined): node is ts.CallExpression {
  return !!node && ts.isCallExpression(node) && node.expression.getText() === "Object.assign";
}

function leavesBus(options: ts.Node, pieces: Pieces): boolean {
  if (isAssign(options)) return options.arguments.every(each => leavesBus(each, pieces));
  if (!ts.isObjectLiteralExpression(options)) return pieces.get(options) === "options";
  return options.properties.every(each => (ts.isSpreadAssignment(each)
    ? leavesBus(each.expression, pieces)
    : ts.isIdentifier(each.name) && !["bus", "__proto__"].includes(each.name.text)));
}

/** True if the pins or the options are only named, copied or read. */
function isLeftAlone(node: ts.Node): boolean {
  const call = callWith(node);
  if (ts.isVariableDeclaration(node.parent) || ts.isSpreadAssignment(node.parent)) return true;
  if (isAssign(call)) return call.arguments[0] !== node;
  const member = outermost(node.parent);
  const isCalled = ts.isCallExpression(member.parent) && member.parent.expression === member;
  const isChanged = isAssigned(member) || /^(delete|\+\+|--)|(\+\+|--)$/.test(member.parent.getText());
  return isLookedInto(node) && !isChanged && !isCalled;
}

/** The name of the driver's member that an expression may be: by a dot, by an import, or taken apart. */
function driverMemberAt(spot: Spot, values: Values): string | undefined {
  const { node, checker } = spot;
  const holder = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
    ? node.expression
    : ts.isBindingElement(node.parent) && node.parent.parent;
  if (holder) return values.mayBe({ node: holder, checker }) ? nameOf(node) : undefined;
  return importedName(spot);
}

export function ownParts(spots: Spot[], values: Values): OwnParts {
  const own: OwnParts = {};
  const pieces: Pieces = new Map(spots.map(({ node, checker }) => [node, pieceAt(node, checker)]));
  const given = new Set<ts.Node | undefined>();
  for (const spot of spots) {
    const { node, node: { parent } } = spot;
    const name = driverMemberAt(spot, values);
    const [first, second] = (ts.isCallOrNewExpression(parent) && parent.expression === node && parent.arguments) || [];
    if (name === "connect") {
      if (pieces.get(first) !== "pins" || (second && !leavesBus(second, pieces))) own.wiring ??= node;
      if (second && pieces.get(second) !== "options") own.options ??= node;
      given.add(first).add(second);
    } else if (name === "Display" || name === "constructor") {
      const isTest = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
      if (!isTest && pieces.get(second) !== "panel") own.panel ??= node;
      given.add(second);
    }
  }

  const declared = ({ node, checker }: Spot) => pieceAt(node.parent, checker);
  const names = spots.filter(spot => isTopLevelName(spot.node) && declared(spot)).map(({ node }) => nameOf(node));
  for (const spot of spots.filter(({ node }) => !given.has(node))) {
    const { node } = spot;
    const piece = pieces.get(node);
    const isStray = isHolder(piece) && !isLookedInto(node) && !ts.isVariableDeclaration(node.parent);
    // A display's name has no declaration either, and a variable often shares it.
    const isUntraced = isKnownOnlyAs(spot, names) && !pieces.get(node.parent);
    if (isStray || isUntraced || piece === "unknown" || (piece && isAssigned(node))) {
      return { wiring: node, options: node, panel: node, panelData: node };
    }
    if (piece === "panel" || (ts.isBindingElement(node.parent) && declared(spot) === "panel")) own.panelData ??= node;
    if ((piece === "pins" || piece === "options") && !isLeftAlone(node)) own.wiring ??= node;
  }
  own.options ??= own.wiring;
  own.panelData ??= own.panel;
  return own;
}
