// What a program can reach of the driver. Where that cannot be told, it is taken to be more.
import { types as t, type NodePath } from "@babel/core";
import { BUILT_IN_MODULES, OWN_MODULES } from "../names";
import { sourceOf } from "../places";
import type { Program } from "../program";
import { ownParts, type OwnParts } from "./profile-use";
import { Reach } from "./reach";
import { calleeName, callWith, keyOf, memberOn, readScript, slotOf, storedIn, type Script } from "./script";

export interface Usage {
  /** Every name that the program spells out. */
  names: Set<string>;
  /** Each of these is a reason, with its place. */
  anything?: string;
  own: Partial<Record<keyof OwnParts, string>>;
}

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

function isText(node: t.Node | undefined): boolean {
  if (t.isBinaryExpression(node) || t.isStringLiteral(node) || t.isTemplateLiteral(node)) return true;
  return t.isCallExpression(node) && ["concat", "join", "read", "replace"].includes(calleeName(node) ?? "");
}

/** Why the program may reach a name that it does not spell out, if it may. */
function doubtAbout(path: NodePath, reach: Reach, plainReach: Reach, texts: Set<unknown>): string | undefined {
  const { node } = path;
  if (path.isMemberExpression() && keyOf(path.node) === undefined && !reach.isNumber(path.get("property"))) {
    const object = path.get("object");
    if (object.isThisExpression() || reach.mayBeDriver(object)) return "a computed name may be one of the driver's";
  }
  if (t.isIdentifier(node) && RUNS_CODE.includes(node.name)) return `${node.name} may run any code`;
  if (t.isWithStatement(node)) return "a with statement hides which names are used";
  if (t.isStringLiteral(node) && [...node.value.matchAll(/([\w$]+)\s*[.[]\s*[\w$"']/g)].some(
    ([, name]) => plainReach.isHeldAs(name),
  )) {
    return "a text looks like code that uses the driver";
  }
  if (path.isIdentifier({ name: "require" }) && path.isReferencedIdentifier()) {
    const isPlain = path.key === "callee" && t.isStringLiteral((path.parent as t.CallExpression).arguments[0]);
    if (!isPlain) return "a module's name is computed";
  }

  const call = callWith(path);
  const name = (call && calleeName(call)) ?? "";
  if (path.key === 0 && CALLS_BACK.includes(name) && (isText(node) || texts.has(slotOf(path)))) {
    return `${name} is given code as text`;
  }
  const isSearched = path.key === "right" &&
    (t.isForInStatement(path.parent) || (t.isBinaryExpression(path.parent, { operator: "in" }) &&
      !t.isStringLiteral(path.parent.left)));
  const isAsked = memberOn(path) && keyOf(path.parent as t.MemberExpression) === "hasOwnProperty";
  const isListed = (LISTS.includes(name) || isSearched || isAsked) && reach.mayBeDriver(path);
  const isShown =
    (SHOWS.includes(name) || t.isIdentifier(call?.callee, { name: "print" })) && plainReach.mayBeDriver(path);
  return isListed || isShown ? "the members of one of the driver's objects may be listed" : undefined;
}

export function usageOf({ files, maps, boardModules }: Program): Usage {
  const scripts = Object.entries(files).map(([name, code]) => readScript(name, code));
  const paths = scripts.flatMap(script => script.paths);
  const reach = new Reach(scripts);
  const plainReach = new Reach(scripts, false);
  const at = (path: NodePath, reason: string) => {
    const { name } = scripts.find(script => script.paths.includes(path)) as Script;
    const place = Object.hasOwn(maps, name) ? sourceOf(maps[name], path.node.start ?? 0) : undefined;
    return place ? `${reason} (${place})` : reason;
  };

  const names = new Set(paths.flatMap(({ node, key }) => {
    if (t.isStringLiteral(node)) return [node.value];
    return t.isIdentifier(node) && key === "property" ? [node.name] : [];
  }));
  const usage: Usage = { names, own: {} };

  const foreign = boardModules.find(name => !BUILT_IN_MODULES.includes(name) && !OWN_MODULES.includes(name));
  if (foreign) usage.anything = `the module "${foreign}" is only on the board`;
  const texts = new Set<unknown>(paths.filter(path => isText(path.node)).flatMap(path => storedIn(path)?.slot ?? []));
  for (const path of paths) {
    const doubt = usage.anything ? undefined : doubtAbout(path, reach, plainReach, texts);
    if (doubt) usage.anything = at(path, doubt);
  }

  const reasons = {
    wiring: "the pins or the bus may not be the profile's",
    options: "the options may not be the profile's",
    panel: "the panel may not be the profile's, or may be changed",
    panelData: "the program reads the profile's panel",
  };
  for (const [part, path] of Object.entries(ownParts(scripts, reach)) as [keyof OwnParts, NodePath | undefined][]) {
    if (path) usage.own[part] = at(path, reasons[part]);
  }
  return usage;
}
