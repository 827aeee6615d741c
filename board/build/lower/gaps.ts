// Corners of ES5 that Espruino's interpreter gets wrong.
import type { AnyNode, MemberExpression, Program } from "acorn";
import { ancestor, full, simple } from "acorn-walk";
import { expression, functionsAround, replace, statements } from "./tree";

/** True if the object whose property is read may be held by nothing else, as in `f().x`. */
function readsFromTemporary({ object }: MemberExpression): boolean {
  if (object.type === "MemberExpression") return readsFromTemporary(object);
  if (object.type === "CallExpression") return !(object.callee.type === "Identifier" && object.callee.name === "require");
  return object.type === "NewExpression" || object.type === "ObjectExpression";
}

/** False where the member is called, changed or looked into. */
function isPlainRead(member: MemberExpression, parent: AnyNode): boolean {
  if ("callee" in parent) return parent.callee !== member;
  if (parent.type === "AssignmentExpression" || parent.type === "ForInStatement") return parent.left !== member;
  if (parent.type === "UnaryExpression") return parent.operator !== "delete";
  return parent.type !== "UpdateExpression" && !(parent.type === "MemberExpression" && parent.object === member);
}

/**
 * Espruino keeps `arguments` as a variable once a function has read it, and a function inside then finds that one.
 * Asking `global` for it gives the inner function its own. Under Node the statement does nothing.
 */
function keepArgumentsApart(program: Program): void {
  const readers = new Map<AnyNode, ReturnType<typeof functionsAround>>();
  ancestor(program, {
    Identifier({ name }, _, ancestors) {
      const around = functionsAround(ancestors);
      if (name === "arguments" && around.length) readers.set(around[around.length - 1], around);
    },
  });
  for (const around of readers.values()) {
    if (around.slice(0, -1).some(outer => readers.has(outer))) around[around.length - 1].body.body.unshift(...statements("global.arguments;"));
  }
}

export function avoidGaps(program: Program): void {
  keepArgumentsApart(program);
  // To Espruino, `of` is a reserved word.
  full(program, node => {
    if (node.type === "Identifier" && node.name === "of") node.name = "__of";
  });
  simple(program, {
    // A hole is a syntax error wherever Espruino passes over it without running it.
    ArrayExpression(node) {
      node.elements = node.elements.map(element => element ?? expression("void 0"));
    },
    // So is a comma between square brackets, so `a[b, c]` becomes `a[[(b, c)][0]]`.
    MemberExpression(node) {
      if (node.property.type !== "SequenceExpression") return;
      node.property = Object.assign(expression("[][0]"), { object: Object.assign(expression("[]"), { elements: [node.property] }) });
    },
  });
  ancestor(program, {
    // Where such a property holds undefined, Espruino takes it for an unknown name, and throws.
    MemberExpression(node, _, ancestors) {
      const name = !node.computed && node.property.type === "Identifier" ? node.property.name : undefined;
      if (name === "length" || !readsFromTemporary(node) || !isPlainRead(node, ancestors[ancestors.length - 2])) return;
      replace(node, { ...expression("__property()"), arguments: [node.object, name === undefined ? node.property : expression(JSON.stringify(name))] });
    },
  });
}
