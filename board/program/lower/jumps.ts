// Espruino has no labels, and throws at a `case` that follows `default`.
import type { AnyNode, Expression, Program, Statement } from "acorn";
import { ancestor, simple } from "acorn-walk";
import { block, replace, statements } from "./tree";

const BREAKABLE = ["ForStatement", "ForInStatement", "WhileStatement", "DoWhileStatement", "SwitchStatement"];
const BREAK = { type: "BreakStatement", label: null };
const CONTINUE = { type: "ContinueStatement", label: null };

export const isBreakable = ({ type }: AnyNode) => BREAKABLE.includes(type);
const expression = (code: string) => (statements(code)[0] as { expression: Expression }).expression;
const when = (test: string, body: object[]) => ({ type: "IfStatement", test: expression(test), consequent: block(body), alternate: null });

/** A switch with a default in the middle first works out which clause to enter, and then switches on that number. */
export function numberCases(program: Program): void {
  let count = 0;
  simple(program, {
    SwitchStatement(node) {
      const fallback = node.cases.findIndex(({ test }) => !test);
      if (fallback < 0 || fallback === node.cases.length - 1) return;
      const value = `_switch${count++}`;
      const clause = node.cases.reduceRight<object>((alternate, { test }, index) => (test ? {
        type: "ConditionalExpression",
        test: { type: "BinaryExpression", operator: "===", left: expression(value), right: test },
        consequent: expression(`${index}`),
        alternate,
      } : alternate), expression(`${fallback}`));
      const kept = { type: "VariableDeclaration", kind: "var", declarations: [{ type: "VariableDeclarator", id: expression(value), init: node.discriminant }] };
      replace(node, block([kept, { ...node, discriminant: clause, cases: node.cases.map((each, index) => ({ ...each, test: expression(`${index}`) })) }]));
    },
  });
}

/** A jump to a label sets a flag and breaks. Each loop or switch that it must leave then looks at the flag. */
export function removeLabels(program: Program): void {
  const labelled: AnyNode[] = [];
  // Only a loop can be left with a plain break, so any other labelled statement becomes a loop of one turn.
  ancestor(program, {
    LabeledStatement(node) {
      labelled.push(node);
      if (isBreakable(node.body)) return;
      ancestor(node.body, {
        BreakStatement: (jump, _, within) => !jump.label && !within.some(isBreakable) && refuse(node.label.name),
        ContinueStatement: (jump, _, within) => !jump.label && !within.some(isBreakable) && refuse(node.label.name),
      });
      node.body = { type: "DoWhileStatement", body: node.body, test: expression("false") } as Statement;
    },
  });

  const checks = new Map<AnyNode, object[]>();
  const flags = new Map<AnyNode, string[]>();
  const jumps: [AnyNode, object][] = [];
  let count = 0;
  const lower = (jump: AnyNode & { label?: { name: string } | null }, _: unknown, ancestors: AnyNode[]) => {
    if (!jump.label) return;
    const at = ancestors.findLastIndex(each => each.type === "LabeledStatement" && each.label.name === jump.label?.name);
    const [, outermost, ...inner] = ancestors.slice(at).filter(isBreakable);
    const plain = jump.type === "BreakStatement" ? BREAK : CONTINUE;
    if (!outermost) return void jumps.push([jump, plain]);
    const flag = `_jump${count++}`;
    const check = (loop: AnyNode, body: object[]) => checks.set(loop, [...(checks.get(loop) ?? []), when(flag, body)]);
    flags.set(ancestors[at], [...(flags.get(ancestors[at]) ?? []), flag]);
    jumps.push([jump, block([...statements(`${flag} = true`), BREAK])]);
    for (const loop of inner) check(loop, [BREAK]);
    check(outermost, [...statements(`${flag} = false`), plain]);
  };
  ancestor(program, { BreakStatement: lower, ContinueStatement: lower });

  for (const [jump, replacement] of jumps) replace(jump, replacement);
  for (const [loop, after] of checks) replace(loop, block([{ ...loop }, ...after]));
  for (const node of labelled) {
    const declarations = (flags.get(node) ?? []).flatMap(flag => statements(`var ${flag} = false`));
    if (node.type === "LabeledStatement") replace(node, block([...declarations, node.body]));
  }
}

function refuse(label: string): never {
  throw new Error(`Espruino has no labels, and the block "${label}" cannot be lowered: it holds a break or a continue for a loop outside it`);
}
