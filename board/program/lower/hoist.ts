// Espruino runs a declaration when it comes to it, and no sooner.
import type { AnyNode, Program, Statement } from "acorn";
import { ancestor, full } from "acorn-walk";
import { block, functionsAround, replace, statements } from "./tree";

/** "jit" and "ram" only count at the very start. A second function of one name replaces the first where it stands. */
function inRunningOrder(body: Statement[]): Statement[] {
  const firsts = new Map<string, Statement>();
  for (const each of body) {
    if (each.type === "FunctionDeclaration" && !firsts.has(each.id.name)) firsts.set(each.id.name, each);
  }
  return [...new Set([...body.filter(each => "directive" in each), ...firsts.values(), ...body])];
}

/**
 * Moves functions to the top of their block, and declares early each variable that could be used before its `var` has
 * run.
 */
export function hoist(program: Program): void {
  const early = new Map<Statement[], Set<string>>();
  const mentioned = new Map<Statement[], Set<string>>();
  const note = (table: typeof early, body: Statement[], name: string) =>
    table.set(body, (table.get(body) ?? new Set<string>()).add(name));
  const bodyOf = (ancestors: AnyNode[]) => (functionsAround(ancestors).at(-1)?.body ?? program).body as Statement[];

  // The walk is in source order, and comes to a declaration after its own parts.
  ancestor(program, {
    Identifier: ({ name }, _, ancestors) => note(mentioned, bodyOf(ancestors), name),
    AssignmentExpression: ({ left }, _, ancestors) =>
      left.type === "Identifier" && note(mentioned, bodyOf(ancestors), left.name),
    VariableDeclaration(declaration, _, ancestors) {
      const body = bodyOf(ancestors);
      for (const { id } of declaration.declarations) {
        if (id.type === "Identifier" && (!body.includes(declaration) || mentioned.get(body)?.has(id.name))) {
          note(early, body, id.name);
        }
      }
    },
  });
  for (const [body, names] of early) body.unshift(...statements(`var ${[...names].join()};`));

  const isFunction = ({ type }: AnyNode) => type === "FunctionDeclaration";
  full(program, node => {
    if (node.type === "Program" || node.type === "BlockStatement") node.body = inRunningOrder(node.body as Statement[]);
    if (node.type !== "SwitchStatement") return;
    const functions = node.cases.flatMap(({ consequent }) => consequent.filter(isFunction));
    for (const each of node.cases) each.consequent = each.consequent.filter(statement => !isFunction(statement));
    if (functions.length) replace(node, block([...functions, { ...node }]));
  });
}
