// The ways in which a program may reach a name of the driver that it does not spell out.
import ts from "typescript";
import { callWith, isGlobalObject, isRequireOf, nameOf, outermost, textOf, typeAt, type Spot } from "./spots";
import type { Values } from "./values";

/** They list an object's members, or ask for one by a name that may be computed. */
const LISTS = [
  "keys", "values", "entries", "getOwnPropertyNames", "getOwnPropertyDescriptor", "getOwnPropertyDescriptors",
  "lookupNoCase",
];
/** They show an object with its private members. That is for debugging, so it counts only where it is plain to see. */
const SHOWS = ["stringify", "toJS", "log", "trace", "print"];
/** They run a first argument that is text as code. */
const CALLS_BACK = ["setTimeout", "setInterval", "setWatch"];
/** They run code that is not in the program, or may be. */
const RUNS_CODE = ["eval", "Function", "setBootCode", "addCached", "inject", "dump", "LoopbackA", "LoopbackB"];
/** A name, and then the start of one of its members. The rest may be in another piece of text. */
const NAME_AND_MEMBER = /(?<![\w$])([\w$]+)\s*[.[]\s*(?=[\w$"']|$)/g;

/** The name of the function that is given `node` as an argument, or "". */
function receiverOf(node: ts.Node): string {
  const call = callWith(outermost(node));
  return (call && nameOf(call.expression)) ?? "";
}

/** A property can be overwritten unseen, and what is called at once had better be no method. */
function isNumbered(access: ts.ElementAccessExpression, checker: ts.TypeChecker): boolean {
  const key = access.argumentExpression;
  const isCalled = ts.isCallExpression(access.parent) && access.parent.expression === access;
  return ts.isNumericLiteral(key) || (!isCalled && !ts.isPropertyAccessExpression(key) &&
    !!(checker.getTypeAtLocation(key).flags & ts.TypeFlags.NumberLike));
}

function computedName(spot: Spot, values: Values): string | false {
  const node = outermost(spot.node);
  const { parent } = node;
  const isIndexed = ts.isElementAccessExpression(parent) && parent.expression === node && nameOf(parent) === undefined;
  const isTakenApart = ts.isObjectBindingPattern(node) &&
    node.elements.some(({ propertyName }) => propertyName && ts.isComputedPropertyName(propertyName));
  if (!isIndexed && !isTakenApart) return false;
  const isAtRisk = isIndexed && isNumbered(parent, spot.checker) ? values.isSure(spot) : values.mayBe(spot);
  return isAtRisk && "a computed name may be one of the driver's";
}

function computedModule({ node }: Spot): string | false {
  const isRequire = ts.isIdentifier(node) && node.text === "require" && !ts.isPropertyAccessExpression(node.parent);
  return isRequire && !isRequireOf(node.parent) && "a module's name is computed";
}

function textAsCode(spot: Spot, values: Values): string | false {
  const { node } = spot;
  if (ts.isIdentifier(node) && RUNS_CODE.includes(node.text)) return `${node.text} may run any code`;
  const mentions = [...textOf(node).matchAll(NAME_AND_MEMBER)];
  if (mentions.some(([, name]) => values.names.has(name))) return "a text looks like code that uses the driver";
  if (callWith(node)?.arguments?.[0] !== node || !CALLS_BACK.includes(receiverOf(node))) return false;
  const type = typeAt(spot);
  const isText = (type.isUnion() ? type.types : [type]).some(each => each.flags & ts.TypeFlags.StringLike);
  return isText && `${receiverOf(node)} is given code as text`;
}

/** As in `with (lcd)`, or `Object.assign(global, HT1621)`. */
function bareNames(spot: Spot, values: Values): string | false {
  const { node } = spot;
  if (ts.isWithStatement(node.parent)) return "a with statement hides which names are used";
  const first = callWith(node)?.arguments?.[0];
  const goesOnGlobal = !!first && first !== node && isGlobalObject(first);
  return goesOnGlobal && values.mayBe(spot) && "the driver's names may become globals";
}

function listedMembers(spot: Spot, values: Values): string | false {
  const node = outermost(spot.node);
  const { parent } = node;
  const isSearched = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword &&
    parent.right === node && !ts.isStringLiteral(parent.left);
  const isAsked = ts.isPropertyAccessExpression(parent) && parent.expression === node &&
    parent.name.text === "hasOwnProperty";
  const isListed = isSearched || isAsked || ts.isForInStatement(parent) || LISTS.includes(receiverOf(node));
  const isAtRisk = isListed ? values.mayBe(spot) : SHOWS.includes(receiverOf(node)) && values.isSure(spot);
  return isAtRisk && "the members of one of the driver's objects may be listed";
}

/** Why this node may lead to any name of the driver, if it may. */
export function doubtAbout(spot: Spot, values: Values): string | false {
  return computedName(spot, values) || computedModule(spot) || textAsCode(spot, values) || bareNames(spot, values) ||
    listedMembers(spot, values) || (spot === values.disguise && "one of the driver's objects is given another type");
}
