// Corners of ES5 that Espruino's interpreter gets wrong.
import type { AnyNode, MemberExpression, Program } from "acorn";
import { ancestor, full, simple } from "acorn-walk";
import { OWN_KEY } from "./modern";
import { expression, functionsAround, replace, statements, usesName } from "./tree";

/** True if the object whose property is read may be held by nothing else, as in `f().x`. */
function readsFromTemporary({ object }: MemberExpression): boolean {
  if (object.type === "MemberExpression") return readsFromTemporary(object);
  if (object.type === "CallExpression") {
    return !(object.callee.type === "Identifier" && object.callee.name === "require");
  }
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
    if (around.slice(0, -1).some(outer => readers.has(outer))) {
      around[around.length - 1].body.body.unshift(...statements("global.arguments;"));
    }
  }
}

/** A generator's body becomes an inner function, whose `arguments` are not the generator's. */
function keepGeneratorArguments(program: Program): void {
  ancestor(program, {
    Identifier(node, _, ancestors) {
      if (node.name !== "arguments") return;
      const [generator, body] = functionsAround(ancestors).slice(-2);
      const call = ancestors[ancestors.indexOf(body) - 1] as AnyNode | undefined;
      if (call?.type !== "CallExpression" || !usesName(call.callee, "__generator")) return;
      node.name = "__arguments";
      generator.body.body = [...statements("var __arguments = arguments;"), ...generator.body.body];
    },
  });
}

/** The names of the properties that have a setter, in a literal or by Object.defineProperty. */
function setterNames(program: Program): Set<unknown> {
  const names = new Set<unknown>();
  const keyOf = (node: AnyNode) => (node.type === "Property" && node.key.type === "Identifier"
    ? node.key.name
    : undefined);
  full(program, node => {
    if (node.type === "Property" && node.kind === "set") names.add(keyOf(node));
    if (node.type !== "CallExpression" || node.arguments.length !== 3) return;
    const [, name, descriptor] = node.arguments;
    const hasSetter = descriptor.type === "ObjectExpression" && descriptor.properties.map(keyOf).includes("set");
    if (hasSetter && name.type === "Literal") names.add(name.value);
  });
  return names;
}

/** On Espruino, an assignment through a setter gives what the getter then says, and not what was assigned. */
function keepAssignedValues(program: Program): void {
  const setters = setterNames(program);
  ancestor(program, {
    AssignmentExpression(node, _, ancestors) {
      const { left, right, operator } = node;
      if (operator !== "=" || left.type !== "MemberExpression" || left.computed ||
        left.property.type !== "Identifier") {
        return;
      }
      if (!setters.has(left.property.name) || ancestors.at(-2)?.type === "ExpressionStatement") return;
      const call = expression(`(function (holder, value) { holder.${left.property.name} = value; return value; })()`);
      replace(node, { ...call, arguments: [left.object, right] });
    },
  });
}

/** Finishes what modern.ts has begun: a key that is destructured counts only if the object does not just inherit it. */
function readOwnKeys(program: Program): void {
  simple(program, {
    Literal(node) {
      if (typeof node.value !== "string" || !node.value.startsWith(OWN_KEY)) return;
      replace(node, expression(`"${node.value.slice(OWN_KEY.length)}"`));
    },
    MemberExpression(node) {
      const { property } = node;
      if (property.type !== "Identifier" || !property.name.startsWith(OWN_KEY)) return;
      property.name = property.name.slice(OWN_KEY.length);
      replace(node, { ...expression("__own()"), arguments: [{ ...node }, expression(`({}).${property.name}`)] });
    },
  });
}

export function avoidGaps(program: Program): void {
  readOwnKeys(program);
  keepGeneratorArguments(program);
  keepAssignedValues(program);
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
      node.property = Object.assign(expression("[][0]"), {
        object: Object.assign(expression("[]"), { elements: [node.property] }),
      });
    },
  });
  ancestor(program, {
    // Where such a property holds undefined, Espruino takes it for an unknown name, and throws.
    MemberExpression(node, _, ancestors) {
      const name = !node.computed && node.property.type === "Identifier" ? node.property.name : undefined;
      if (name === "length" || !readsFromTemporary(node) || !isPlainRead(node, ancestors[ancestors.length - 2])) return;
      replace(node, {
        ...expression("__property()"),
        arguments: [node.object, name === undefined ? node.property : expression(JSON.stringify(name))],
      });
    },
  });
}
