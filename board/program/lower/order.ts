// In `n + next()` and `n += next()`, Espruino reads `n` only after the right side has run, and so sees any change to it.
import type { AnyNode, Expression, Program } from "acorn";
import { full, fullAncestor } from "acorn-walk";
import { expression, functionsAround } from "./tree";

/** The last name of a path such as `n` or `this.a.n`, or "[]" for `list[i]`. Undefined for any other expression. */
function nameOf(node: AnyNode): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type !== "MemberExpression" || (node.object.type !== "ThisExpression" && !nameOf(node.object))) return undefined;
  if (!node.computed) return nameOf(node.property);
  return node.property.type === "Literal" || nameOf(node.property) ? "[]" : undefined;
}

function nameChangedBy(node: AnyNode): string | undefined {
  if (node.type === "UpdateExpression") return nameOf(node.argument);
  return node.type === "AssignmentExpression" ? nameOf(node.left) : undefined;
}

/** Reads the left side at once wherever the right side changes that name, or makes a call while another function does. */
export function readLeftFirst(program: Program): void {
  const changes: { name: string; within: AnyNode }[] = [];
  fullAncestor(program, (node, _, ancestors) => {
    const name = nameChangedBy(node);
    const within = functionsAround(ancestors).at(-1);
    if (name && within) changes.push({ name, within });
  });

  fullAncestor(program, (node, _, ancestors) => {
    if (node.type !== "BinaryExpression" && (node.type !== "AssignmentExpression" || node.operator === "=")) return;
    const left = nameOf(node.left);
    const here = functionsAround(ancestors).at(-1);
    const isChangedElsewhere = changes.some(({ name, within }) => name === left && within !== here);
    let mayChange = false;
    if (left) full(node.right, part => void (mayChange ||= nameChangedBy(part) === left || (isChangedElsewhere && "callee" in part)));
    if (!mayChange) return;
    const value = { ...expression("__value()"), arguments: [structuredClone(node.left)] } as Expression;
    if (node.type === "BinaryExpression") node.left = value;
    else Object.assign(node, { operator: "=", right: { type: "BinaryExpression", left: value, operator: node.operator.slice(0, -1), right: node.right } });
  });
}
