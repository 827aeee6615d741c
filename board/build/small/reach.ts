// Follows the driver's objects through a program. It errs one way only: it may take any value for one of them.
import { types as t, type NodePath } from "@babel/core";
import { CALLS, namesOf } from "../link/features";
import { numberTest } from "./numbers";
import { calleeName, callWith, isRequireOf, keyOf, memberOn, slotOf, storedIn, type Script, type Slot } from "./script";

/** Members of the driver's objects that give more of them, or are called to. */
const LEADS_ON = [
  "connect", "Display", "field", ...namesOf("classes"),
  "bind", "call", "apply", "valueOf", "clone", "constructor", "prototype", "__proto__",
];

/** The driver never hands back what these are given, unless the program has a function of the same name. */
const KEEPS_TO_ITSELF = ["connect", "Display", "print", ...CALLS];

/** They hand out what an object holds, with no name spelled out. */
const UNPACKS = ["values", "entries", "getOwnPropertyDescriptor", "getOwnPropertyDescriptors", "lookupNoCase"];
/** They give the `value` of a descriptor another name. */
const DEFINES = ["defineProperty", "defineProperties", "create"];

/** The global object holds the program's top-level variables. */
export function isGlobalObject(path: NodePath): boolean {
  if (path.isIdentifier({ name: "global" })) return !path.scope.hasBinding("global", true);
  return path.isThisExpression() && !path.findParent(each => each.isFunction() && !each.isArrowFunctionExpression());
}

/** True if nothing is done with the value of `path` but to look at it, call it or pass it up. */
function isOnlyUsed({ key, parent }: NodePath): boolean {
  return key === "callee" || key === "test" || (key === "object" && t.isMemberExpression(parent)) || key === "left" ||
    key === "property" || t.isExpressionStatement(parent) || t.isBinaryExpression(parent) ||
    t.isUnaryExpression(parent) ||
    t.isLogicalExpression(parent) || t.isConditionalExpression(parent) || t.isSequenceExpression(parent) ||
    t.isUpdateExpression(parent) || t.isForInStatement(parent);
}

/** True for `profile.a.b`, which is plain data. */
function isOfProfile(path: NodePath): boolean {
  if (path.isMemberExpression()) return isOfProfile(path.get("object"));
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  return !!binding?.constant && t.isVariableDeclarator(binding.path.node) &&
    isRequireOf(binding.path.node.init, "HT1621-profile");
}

export class Reach {
  readonly isNumber: (path: NodePath) => boolean;
  private readonly slots = new Set<Slot | undefined>();
  private readonly ownFunctions = new Set<Slot | undefined>();
  /** True once one of them is in a property, where a computed name may find it. */
  private isInProperty = false;
  /** The names of all the properties that the program spells out. */
  private readonly keys: Set<string | undefined>;
  /** True once one has gone where it cannot be followed. Then it may come back from any call, array or parameter. */
  private isLoose = false;

  /** With `followsLoose` false, it knows only the values that it can follow all the way. */
  constructor(scripts: Script[], private readonly followsLoose = true) {
    const paths = scripts.flatMap(script => script.paths);
    const values = paths.filter(path =>
      path.isExpression() && (path.node.type !== "Identifier" || path.isReferencedIdentifier()));
    this.isNumber = numberTest(scripts);
    this.keys = new Set(paths.flatMap(path => (path.isMemberExpression() ? [keyOf(path.node)] : [])));
    for (const path of paths) {
      if (path.isMethod() && t.isIdentifier(path.node.key)) this.ownFunctions.add(path.node.key.name);
      else if (path.isFunctionDeclaration()) this.ownFunctions.add(path.node.id?.name);
      else if (!path.isLiteral()) this.ownFunctions.add(storedIn(path)?.slot);
    }
    const progress = () => `${this.slots.size} ${this.isInProperty} ${this.isLoose}`;
    for (let before = ""; before !== progress(); ) {
      before = progress();
      for (const path of values) if (this.mayBeDriver(path)) this.follow(path);
    }
  }

  /** True if a global or a property of this name may hold one. */
  isHeldAs(name: string): boolean {
    return this.slots.has(name);
  }

  mayBeDriver(path: NodePath): boolean {
    if (isRequireOf(path.node, "HT1621") || isGlobalObject(path)) return true;
    if (path.isCallExpression() && t.isIdentifier(path.node.callee, { name: "require" })) {
      return this.slots.has("exports");
    }
    if (path.isIdentifier()) {
      const kind = path.scope.getBinding(path.node.name)?.kind;
      const isFromOutside = kind === "param" || kind === "let" || path.node.name === "arguments";
      return this.slots.has(slotOf(path)) || (this.isLoose && isFromOutside);
    }
    if (path.isMemberExpression()) {
      const key = keyOf(path.node);
      if (key === undefined) return this.isLoose || (this.isInProperty && !this.isNumber(path.get("property")));
      if (this.slots.has(key) || (LEADS_ON.includes(key) && this.mayBeDriver(path.get("object")))) return true;
      return this.isLoose && key !== "length" && !isOfProfile(path);
    }
    if (path.isCallExpression() || path.isNewExpression()) {
      return this.isLoose || this.mayBeDriver(path.get("callee") as NodePath);
    }
    if (path.isConditionalExpression()) {
      return this.mayBeDriver(path.get("consequent")) || this.mayBeDriver(path.get("alternate"));
    }
    if (path.isLogicalExpression()) return this.mayBeDriver(path.get("left")) || this.mayBeDriver(path.get("right"));
    if (path.isSequenceExpression()) return path.get("expressions").some(each => this.mayBeDriver(each));
    if (path.isAssignmentExpression()) return this.mayBeDriver(path.get("right"));
    return path.isThisExpression() && this.isLoose;
  }

  private follow(path: NodePath): void {
    // A function that is put on one of them gets it as `this`.
    const member = memberOn(path);
    if (member?.key === "left" && t.isAssignmentExpression(member.parent) && !isGlobalObject(path)) {
      this.isLoose = this.followsLoose;
    }
    const store = storedIn(path);
    if (store?.slot) {
      this.slots.add(store.slot);
      this.isInProperty ||= store.isProperty;
      const isInDescriptor = store.slot === "value" && t.isObjectProperty(path.parent);
      const waysOut = isInDescriptor ? [...UNPACKS, ...DEFINES] : UNPACKS;
      if (store.isProperty && waysOut.some(name => this.keys.has(name))) this.isLoose = this.followsLoose;
    } else if (!isOnlyUsed(path) && !this.followIntoCall(path)) {
      this.isLoose = this.followsLoose;
    }
  }

  /** False unless `path` is an argument of a function that is known. */
  private followIntoCall(path: NodePath): boolean {
    const call = callWith(path);
    const name = call && calleeName(call);
    if (!call || name === undefined) return false;
    if (t.isMemberExpression(call.callee)) return KEEPS_TO_ITSELF.includes(name) && !this.ownFunctions.has(name);
    const binding = path.scope.getBinding(name);
    if (!binding?.constant || !binding.path.isFunctionDeclaration()) return false;
    let readsArguments = false;
    t.traverseFast(binding.path.node, node => void (readsArguments ||= t.isIdentifier(node, { name: "arguments" })));
    const parameter = binding.path.get("params").at(path.key as number);
    if (parameter) this.slots.add(slotOf(parameter));
    return !readsArguments;
  }
}
