// Espruino forgets a throw, a return or a break inside a `finally` block. So the block becomes ordinary code that
// follows the rest of its statement, which notes how it has ended, and goes on that way afterwards.
import type { AnyNode, BreakStatement, ContinueStatement, Program, ReturnStatement, Statement, TryStatement } from "acorn";
import { ancestor, simple } from "acorn-walk";
import { isBreakable } from "./jumps";
import { block, functionsAround, replace, statements } from "./tree";

type Jump = BreakStatement | ContinueStatement | ReturnStatement;

/** `within` is the jump's ancestors, from the statement that it may leave. */
function leaves(jump: Jump, within: AnyNode[]): boolean {
  if (functionsAround(within).length) return false;
  if (jump.type === "ReturnStatement") return true;
  const label = jump.label?.name;
  if (label) return !within.some(node => node.type === "LabeledStatement" && node.label.name === label);
  return !within.some(node => isBreakable(node) && (jump.type === "BreakStatement" || node.type !== "SwitchStatement"));
}

function jumpsOutOf(statement: Statement): Jump[] {
  const jumps: Jump[] = [];
  const visit = (jump: Jump, _: unknown, within: AnyNode[]) => void (leaves(jump, within) && jumps.push(jump));
  ancestor(statement, { BreakStatement: visit, ContinueStatement: visit, ReturnStatement: visit });
  return jumps;
}

function lowerTry(node: TryStatement, finalizer: Statement, id: number): void {
  // `how` is 0 for a normal end, -1 for a throw, or else the number of a jump.
  const [how, value, label] = [`_how${id}`, `_value${id}`, { type: "Identifier", name: `_try${id}` }];
  const guarded = node.handler ? block([{ ...node, finalizer: null }]) : node.block;
  const attempt = { ...statements(`try {} catch (error) { ${how} = -1; ${value} = error; }`)[0], block: guarded };

  const jumpsAgain = jumpsOutOf(guarded).map((jump, index) => {
    const notes: object[] = statements(`${how} = ${index + 1}`);
    let again: object = { ...jump };
    if (jump.type === "ReturnStatement" && jump.argument) {
      const assignment = { type: "AssignmentExpression", operator: "=", left: { type: "Identifier", name: value }, right: jump.argument };
      notes.unshift({ type: "ExpressionStatement", expression: assignment });
      [again] = statements(`return ${value}`);
    }
    replace(jump, block([...notes, { type: "BreakStatement", label }]));
    return { ...statements(`if (${how} == ${index + 1});`)[0], consequent: block([again]) };
  });

  replace(node, block([
    ...statements(`var ${how} = 0, ${value}`),
    jumpsAgain.length ? { type: "LabeledStatement", label, body: attempt } : attempt,
    finalizer,
    ...statements(`if (${how} < 0) throw ${value}`),
    ...jumpsAgain,
  ]));
}

/** It leaves labels, for removeLabels. */
export function removeFinally(program: Program): void {
  let count = 0;
  simple(program, {
    TryStatement(node) {
      if (node.finalizer) lowerTry(node, node.finalizer, count++);
    },
  });
}
