// Espruino runs a declaration when it comes to it, and no sooner.
import type { AnyNode, Program, Statement } from "acorn";
import { ancestor, full } from "acorn-walk";
import { block, functionsAround, replace, statements } from "./tree";

/** Moves functions to the top of their block, and declares early each variable that could be used before its `var` has run. */
export function hoist(program: Program): void {
  const early = new Map<Statement[], Set<string>>();
  const mentioned = new Map<Statement[], Set<string>>();
  const note = (table: typeof early, body: Statement[], name: string) => table.set(body, (table.get(body) ?? new Set<string>()).add(name));
  const bodyOf = (ancestors: AnyNode[]) => (functionsAround(ancestors).at(-1)?.body ?? program).body as Statement[];

  // The walk is in source order, and comes to a declaration after its own parts.
  ancestor(program, {
    Identifier: ({ name }, _, ancestors) => note(mentioned, bodyOf(ancestors), name),
    AssignmentExpression: ({ left }, _, ancestors) => left.type === "Identifier" && note(mentioned, bodyOf(ancestors), left.name),
    VariableDeclaration(declaration, _, ancestors) {
      const body = bodyOf(ancestors);
      for (const { id } of declaration.declarations) {
        if (id.type === "Identifier" && (!body.includes(declaration) || mentioned.get(body)?.has(id.name))) note(early, body, id.name);
      }
    },
  });
  for (const [body, names] of early) body.unshift(...statements(`var ${[...names].join()};`));

  const isFunction = ({ type }: AnyNode) => type === "FunctionDeclaration";
  full(program, node => {
    if (node.type === "Program" || node.type === "BlockStatement") node.body.sort((one, other) => Number(isFunction(other)) - Number(isFunction(one)));
    if (node.type !== "SwitchStatement") return;
    const functions = node.cases.flatMap(({ consequent }) => consequent.filter(isFunction));
    for (const each of node.cases) each.consequent = each.consequent.filter(statement => !isFunction(statement));
    if (functions.length) replace(node, block([...functions, { ...node }]));
  });
}
