// Tells whether a program connects and draws with its profile as it stands, which the host has checked and compiled.
import { types as t, type NodePath } from "@babel/core";
import type { Reach } from "./reach";
import { calleeName, callWith, isChanged, isRequireOf, keyOf, memberOn, type Member, type Script } from "./script";

const PROFILE = "HT1621-profile";

/** What the program has of its own, each with the first place that shows it. */
export interface OwnParts {
  /** Other pins, or options that may choose a bus. */
  wiring?: NodePath;
  options?: NodePath;
  panel?: NodePath;
  /** It looks into the profile's panel, which must then be there as data. */
  panelData?: NodePath;
}

/** Each `profile.name`, by its node. Also the first use of the profile that is not of that form. */
function partsOfProfile(paths: NodePath[]): { parts: Map<t.Node, Member>; stray?: NodePath } {
  const parts = new Map<t.Node, Member>();
  let stray: NodePath | undefined;
  for (const required of paths.filter(path => isRequireOf(path.node, PROFILE))) {
    const id = t.isVariableDeclarator(required.parent) ? required.parent.id : undefined;
    const binding = t.isIdentifier(id) ? required.scope.getBinding(id.name) : undefined;
    const uses = binding?.constant ? binding.referencePaths : [required];
    // A top-level variable can also be reached from another file, or as a property of `global`.
    const isElsewhere = (path: NodePath) => path.isIdentifier({ name: binding?.identifier.name }) &&
      (path.key === "property" || (path.isReferencedIdentifier() && !path.scope.hasBinding(path.node.name, true)));
    if (binding?.scope.path.isProgram()) stray ??= paths.find(isElsewhere);
    for (const use of uses) {
      const member = memberOn(use);
      if (member && keyOf(member.node) !== undefined && !isChanged(member)) parts.set(member.node, member);
      else stray ??= use;
    }
  }
  return { parts, stray };
}

function isAssign(node: t.Node | undefined): node is t.CallExpression {
  return t.isCallExpression(node) && t.matchesPattern(node.callee, "Object.assign");
}

export function ownParts(scripts: Script[], reach: Reach): OwnParts {
  const paths = scripts.flatMap(script => script.paths);
  const { parts, stray } = partsOfProfile(paths);
  if (stray) return { wiring: stray, options: stray, panel: stray, panelData: stray };
  const own: OwnParts = {};
  const isPart = (node: t.Node | undefined, name: string) =>
    !!node && parts.has(node) && keyOf(node as t.MemberExpression) === name;

  function leavesBus(options: t.Node): boolean {
    if (isAssign(options)) return options.arguments.every(leavesBus);
    const isOtherKey = (each: t.Node) =>
      t.isObjectProperty(each) && t.isIdentifier(each.key) && !["bus", "__proto__"].includes(each.key.name);
    return isPart(options, "options") || (t.isObjectExpression(options) && options.properties.every(isOtherKey));
  }

  for (const path of paths) {
    if (!path.isMemberExpression() || !reach.mayBeDriver(path.get("object"))) continue;
    const key = keyOf(path.node);
    const [first, second] = path.key === "callee"
      ? (path.parent as t.CallExpression).arguments as (t.Node | undefined)[]
      : [];
    if (key === "connect") {
      if (!isPart(first, "pins") || (second && !leavesBus(second))) own.wiring ??= path;
      if (second && !isPart(second, "options")) own.options ??= path;
    }
    if ((key === "Display" || key === "constructor") && !isPart(second, "panel") &&
      !(path.key === "right" && t.isBinaryExpression(path.parent))) {
      own.panel ??= path;
    }
  }

  for (const part of parts.values()) {
    const key = keyOf(part.node);
    const call = callWith(part);
    const isToDriver = (name: string) =>
      !!call && calleeName(call) === name && reach.mayBeDriver(part.parentPath.get("callee"));
    if (key === "panel") {
      if (!isToDriver("Display")) own.panelData ??= part;
    } else if (key === "pins" || key === "options") {
      const member = memberOn(part);
      const isRead = (member && !isChanged(member) && member.key !== "callee") || (isAssign(call) && part.key !== 0);
      if (!isRead && !isToDriver("connect")) own.wiring ??= part;
    } else if (key !== "buzzer") {
      return { wiring: part, options: part, panel: part, panelData: part };
    }
  }
  own.options ??= own.wiring;
  own.panelData ??= own.panel;
  return own;
}
