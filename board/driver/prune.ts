// Makes a small build smaller. Rollup keeps every member of an object, and knows nothing of the panel.
import { types as t, type NodePath } from "@babel/core";

/** The members of the compiled panels, each with every value that it has anywhere in them. */
export type PanelValues = Map<string, Set<unknown>>;

interface Uses {
  reads: NodePath[];
  /** Members of literals, and assignments. */
  sets: NodePath[];
}

/** Built-ins that change nothing. */
const HARMLESS = ["getTime", "ceil", "bind", "subarray", "getPrototypeOf"];

/** The built-in that a call names, itself or by way of a constant. */
function builtInOf(callee: t.Node, { scope }: NodePath): string {
  const name = t.isMemberExpression(callee) ? callee.property : callee;
  if (!t.isIdentifier(name)) return "";
  const alias = name === callee ? scope.getBinding(name.name)?.path.node : undefined;
  return t.isVariableDeclarator(alias) && t.isIdentifier(alias.init) ? alias.init.name : name.name;
}

function isHarmless(value: t.Node | null | undefined, where: NodePath): boolean {
  if (!value || t.isFunction(value)) return true;
  if (t.isCallExpression(value) && !HARMLESS.includes(builtInOf(value.callee, where))) return false;
  if (t.isAssignmentExpression(value) || t.isUpdateExpression(value)) return false;
  return t.VISITOR_KEYS[value.type].flatMap(key => value[key as never] as t.Node[]).every(each => isHarmless(each, where));
}

function usesOf(program: NodePath<t.Program>, names: string[]): Map<string, Uses> {
  const members = new Map(names.map((name): [string, Uses] => [name, { reads: [], sets: [] }]));
  const named = (key: t.Node, computed: boolean) =>
    (!computed && t.isIdentifier(key) ? members.get(key.name) : undefined);
  program.traverse({
    ObjectMember: each => void named(each.node.key, each.node.computed)?.sets.push(each),
    MemberExpression(each) {
      const { parentPath, key, node } = each;
      const uses = named(node.property, node.computed);
      const isLeft = key === "left" && parentPath.isAssignmentExpression();
      if (isLeft || parentPath.isUpdateExpression()) uses?.sets.push(parentPath);
      if (!isLeft || !parentPath.isAssignmentExpression({ operator: "=" })) uses?.reads.push(each);
    },
  });
  return members;
}

function valueSetBy({ node }: NodePath): t.Node {
  if (t.isObjectProperty(node)) return node.value;
  return t.isAssignmentExpression(node, { operator: "=" }) ? node.right : node;
}

/** Every value that a member may have. A node stands for one that is not known. */
function valuesOf({ sets }: Uses, inPanels: Set<unknown> | undefined): unknown[] {
  const inCode = sets.map(valueSetBy).map(value => (t.isIdentifier(value, { name: "undefined" }) ? undefined : value));
  return [...new Set([...inCode, ...inPanels ?? [undefined]])];
}

/** Puts its value in the place of a member that has only one, and drops a member that nothing reads. */
function foldMembers(members: Map<string, Uses>, panels: PanelValues): number {
  const unread: NodePath[] = [];
  let folded = 0;
  for (const [name, uses] of members) {
    const [value, ...others] = valuesOf(uses, panels.get(name));
    const isConstant = !others.length && ["undefined", "number", "boolean"].includes(typeof value);
    if (!uses.reads.length) unread.push(...uses.sets);
    if (!isConstant) continue;
    for (const read of uses.reads) read.replaceWith(t.valueToNode(value));
    folded += uses.reads.length;
  }
  const isRemovable = (set: NodePath) => set.isObjectMember() || !!set.parentPath?.isExpressionStatement();
  return folded + remove(unread.filter(set => isRemovable(set) && isHarmless(valueSetBy(set), set)));
}

function remove(paths: NodePath[]): number {
  for (const each of paths) if (!each.find(around => around.removed)) each.remove();
  return paths.length;
}

/** Takes out the branches that can no longer run. */
function foldBranches(program: NodePath<t.Program>): number {
  let folded = 0;
  const truthOf = (test: NodePath) => (isHarmless(test.node, test) ? test.evaluateTruthy() : undefined);
  const choose = (choice: NodePath, taken: t.Node | null | undefined) => {
    folded++;
    if (taken) choice.replaceWith(taken);
    else choice.remove();
  };
  program.traverse({
    Conditional(choice) {
      const holds = truthOf(choice.get("test"));
      if (holds !== undefined) choose(choice, holds ? choice.node.consequent : choice.node.alternate);
    },
    LogicalExpression(choice) {
      const { left, right, operator } = choice.node;
      const holds = truthOf(choice.get("left"));
      if (holds !== undefined) choose(choice, holds === (operator === "&&") ? right : left);
    },
    ForInStatement(loop) {
      if (truthOf(loop.get("right")) === false) choose(loop, undefined);
    },
  });
  return folded;
}

function dropUnused(program: NodePath<t.Program>): number {
  const unused: NodePath[] = [];
  const isUnused = (declaration: NodePath, id: t.Node | null | undefined) => {
    const binding = t.isIdentifier(id) ? declaration.parentPath?.scope.getBinding(id.name) : undefined;
    return !!binding && !binding.referenced && binding.constant;
  };
  program.traverse({
    FunctionDeclaration: each => void (isUnused(each, each.node.id) && unused.push(each)),
    VariableDeclarator(each) {
      const { id, init } = each.node;
      if (init && isHarmless(init, each) && isUnused(each, id)) unused.push(each);
    },
  });
  return remove(unused);
}

/** `names` are those of the driver's private members. Returns those of them that are still read. */
export function prune(program: NodePath<t.Program>, names: string[], panels: PanelValues): string[] {
  const steps = [() => foldMembers(usesOf(program, names), panels), foldBranches, dropUnused];
  const changesBy = (step: typeof dropUnused) => (program.scope.crawl(), step(program));
  while (steps.map(changesBy).some(Boolean));
  return [...usesOf(program, names)].filter(([, { reads }]) => reads.length).map(([name]) => name);
}
