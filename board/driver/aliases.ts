// Gives short names to the built-ins that a module spells out often.
import { template, types as t, type NodePath } from "@babel/core";

/** None of these reads `this`. */
const BUILT_INS = ["Int32Array", "Uint16Array", "Object.keys", "Object.getPrototypeOf", "Math.floor", "digitalWrite"];
/** An alias takes two variables of RAM, so it must save this many bytes. */
const LEAST_SAVING = 45;

export function aliasBuiltIns(program: NodePath<t.Program>): void {
  const uses = new Map(BUILT_INS.map((name): [string, NodePath[]] => [name, []]));
  program.traverse({
    ReferencedIdentifier: use => void uses.get(use.node.name)?.push(use),
    MemberExpression: use => void uses.get(BUILT_INS.find(name => use.matchesPattern(name)) ?? "")?.push(use),
  });
  for (const [name, found] of uses) {
    if ((found.length - 1) * name.length < LEAST_SAVING) continue;
    const alias = program.scope.generateUid(name);
    for (const use of found) use.replaceWith(t.identifier(alias));
    // Names are looked up in the order of their declarations, and these are needed least.
    program.pushContainer("body", template.statement.ast(`var ${alias} = ${name}`));
  }
}
