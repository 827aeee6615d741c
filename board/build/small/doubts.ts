// The ways in which a program may reach a name of the driver that it does not spell out.
import { types as t, type NodePath } from "@babel/core";
import { isGlobalObject, Reach } from "./reach";
import { calleeName, callWith, keyOf, memberOn, slotOf, storedIn, type Script, type Slot } from "./script";

/** They list an object's members, or ask for one by a name that may be computed. */
const LISTS = [
  "keys", "values", "entries", "getOwnPropertyNames", "getOwnPropertyDescriptor", "getOwnPropertyDescriptors",
  "lookupNoCase",
];
/** They show an object with its private members. That is for debugging, so it counts only where it is plain to see. */
const SHOWS = ["stringify", "toJS", "log", "trace"];
/** They run a first argument that is text as code. */
const CALLS_BACK = ["setTimeout", "setInterval", "setWatch"];
/** They run code that is not in the program, or may be. */
const RUNS_CODE = ["eval", "Function", "setBootCode", "addCached", "inject", "dump", "LoopbackA", "LoopbackB"];
/** A name, and then the start of one of its members. The rest may be in another piece of text. */
const NAME_AND_MEMBER = /([\w$]+)\s*[.[]\s*(?:[\w$"']|$)/g;

export interface Knowledge {
  /** Every value that may be one of the driver's objects. */
  reach: Reach;
  /** Only those that can be followed all the way from the driver. */
  plainReach: Reach;
  /** Where the program keeps text. */
  texts: Set<Slot | undefined>;
}

function isText(node: t.Node): boolean {
  if (t.isBinaryExpression(node) || t.isStringLiteral(node) || t.isTemplateLiteral(node)) return true;
  return t.isCallExpression(node) && ["concat", "join", "read", "replace"].includes(calleeName(node) ?? "");
}

export function knowledgeOf(scripts: Script[]): Knowledge {
  const texts = scripts.flatMap(script => script.paths).filter(path => isText(path.node));
  return {
    reach: new Reach(scripts),
    plainReach: new Reach(scripts, false),
    texts: new Set(texts.flatMap(path => storedIn(path)?.slot ?? [])),
  };
}

/** The name of the function that is given `path` as an argument, or "". */
function receiverOf(path: NodePath): string {
  const call = callWith(path);
  return (call && calleeName(call)) ?? "";
}

function computedName(path: NodePath, { reach, plainReach }: Knowledge): string | false {
  if (!path.isMemberExpression() || keyOf(path.node) !== undefined) return false;
  const object = path.get("object");
  const isAtRisk = reach.isNumber(path.get("property"))
    // The driver's objects have no numbered members, so there what seems a number can only be a name.
    ? plainReach.mayBeDriver(object)
    : object.isThisExpression() || reach.mayBeDriver(object);
  return isAtRisk && "a computed name may be one of the driver's";
}

function computedModule(path: NodePath): string | false {
  if (!path.isIdentifier({ name: "require" }) || !path.isReferencedIdentifier()) return false;
  const isPlain = path.key === "callee" && t.isStringLiteral((path.parent as t.CallExpression).arguments[0]);
  return !isPlain && "a module's name is computed";
}

function textAsCode(path: NodePath, { plainReach, texts }: Knowledge): string | false {
  const { node } = path;
  if (t.isIdentifier(node) && RUNS_CODE.includes(node.name)) return `${node.name} may run any code`;
  const mentions = t.isStringLiteral(node) ? [...node.value.matchAll(NAME_AND_MEMBER)] : [];
  if (mentions.some(([, name]) => plainReach.isHeldAs(name))) return "a text looks like code that uses the driver";
  const isCallback = path.key === 0 && CALLS_BACK.includes(receiverOf(path));
  return isCallback && (isText(node) || texts.has(slotOf(path))) && `${receiverOf(path)} is given code as text`;
}

/** As in `with (lcd)`, or `Object.assign(global, HT1621)`. */
function bareNames(path: NodePath, { reach }: Knowledge): string | false {
  if (path.isWithStatement()) return "a with statement hides which names are used";
  const goesOnGlobal = !!callWith(path) && path.key !== 0 && isGlobalObject(path.getSibling(0));
  return goesOnGlobal && reach.mayBeDriver(path) && "the driver's names may become globals";
}

function listedMembers(path: NodePath, { reach, plainReach }: Knowledge): string | false {
  const { key, parent } = path;
  const isComputedIn = t.isBinaryExpression(parent, { operator: "in" }) && !t.isStringLiteral(parent.left);
  const isSearched = key === "right" && (t.isForInStatement(parent) || isComputedIn);
  const member = memberOn(path);
  const isAsked = !!member && keyOf(member.node) === "hasOwnProperty";
  const isListed = isSearched || isAsked || LISTS.includes(receiverOf(path));
  const isShown = SHOWS.includes(receiverOf(path)) || t.isIdentifier(callWith(path)?.callee, { name: "print" });
  const isAtRisk = isListed ? reach.mayBeDriver(path) : isShown && plainReach.mayBeDriver(path);
  return isAtRisk && "the members of one of the driver's objects may be listed";
}

/** Why this node may lead to any name of the driver, if it may. */
export function doubtAbout(path: NodePath, known: Knowledge): string | false {
  return computedName(path, known) || computedModule(path) || textAsCode(path, known) || bareNames(path, known) ||
    listedMembers(path, known);
}
