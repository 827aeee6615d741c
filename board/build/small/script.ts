// A finished script as a tree with its scopes, for the questions that a small build asks of it.
import { parseSync, traverse, types as t, type NodePath } from "@babel/core";

export type Member = NodePath<t.MemberExpression>;

export interface Script {
  /** Its name in Storage. */
  name: string;
  /** Every node, in the order of the source. */
  paths: NodePath[];
}

export function readScript(name: string, code: string): Script {
  const paths: NodePath[] = [];
  const options = { configFile: false, babelrc: false, sourceType: "script" } as const;
  // Espruino lets a name be declared twice, and a module return early.
  const file = parseSync(code, {
    ...options, parserOpts: { allowReturnOutsideFunction: true, errorRecovery: true },
  }) as t.File;
  // The build's own helpers are read for what they mean. __property(a, b) is a[b], and __assign is Object.assign.
  t.traverseFast(file, node => {
    if (!t.isCallExpression(node) || !t.isIdentifier(node.callee, { name: "__property" })) return;
    const [object, property] = node.arguments;
    Object.assign(node, { type: "MemberExpression", object, property, computed: true });
  });
  traverse(file, {
    enter(path) {
      if (path.isFunctionDeclaration() && ["__property", "__assign"].includes(path.node.id?.name ?? "")) path.skip();
      else paths.push(path);
    },
  });
  return { name, paths };
}

/** The name of a property, if the source spells it out. */
export function keyOf({ computed, property }: t.MemberExpression): string | undefined {
  if (!computed) return (property as t.Identifier).name;
  return t.isStringLiteral(property) ? property.value : undefined;
}

/** The last name of what a call calls: `b` for `a.b()`. */
export function calleeName({ callee }: t.CallExpression | t.NewExpression): string | undefined {
  if (t.isIdentifier(callee)) return callee.name;
  return t.isMemberExpression(callee) ? keyOf(callee) : undefined;
}

export function isRequireOf(node: t.Node | null | undefined, module: string): boolean {
  return t.isCallExpression(node) && t.isIdentifier(node.callee, { name: "require" }) &&
    t.isStringLiteral(node.arguments[0], { value: module });
}

/** The member expression that has `path` before its dot, if any. */
export function memberOn(path: NodePath): Member | undefined {
  return path.key === "object" && path.parentPath?.isMemberExpression() ? path.parentPath : undefined;
}

/** The call that has `path` among its arguments, if any. */
export function callWith(path: NodePath): t.CallExpression | t.NewExpression | undefined {
  return path.listKey === "arguments" ? (path.parent as t.CallExpression) : undefined;
}

export function isChanged({ key, parent }: NodePath): boolean {
  if (t.isUnaryExpression(parent)) return parent.operator === "delete";
  return t.isUpdateExpression(parent) || (key === "left" && (t.isAssignmentExpression(parent) || t.isFor(parent)));
}

/**
 * Where a value is kept. A local variable is its binding. A global or a property is its name,
 * since a global is a property too, and nothing here tells one object from another.
 */
export type Slot = object | string;

export function slotOf(path: NodePath): Slot | undefined {
  if (path.isMemberExpression()) return keyOf(path.node);
  if (!path.isIdentifier()) return undefined;
  const binding = path.scope.getBinding(path.node.name);
  return binding && !binding.scope.path.isProgram() ? binding : path.node.name;
}

/** Where the value of `path` is put: a slot, "unknown" for a computed property, or undefined if it is not stored. */
export function storedIn(path: NodePath): { slot?: Slot; isProperty: boolean } | undefined {
  const parent = path.parentPath;
  if (parent?.isVariableDeclarator() && path.key === "init") {
    return { slot: slotOf(parent.get("id")), isProperty: false };
  }
  if (parent?.isAssignmentExpression() && path.key === "right") {
    const left = parent.get("left");
    return { slot: slotOf(left), isProperty: left.isMemberExpression() };
  }
  if (!parent?.isObjectProperty() || path.key !== "value") return undefined;
  const { key } = parent.node;
  return { slot: t.isIdentifier(key) ? key.name : t.isStringLiteral(key) ? key.value : undefined, isProperty: true };
}
