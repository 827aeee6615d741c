// Copies each function that is marked @inline into its callers. On Espruino a call costs more than most bodies do.
import { types as t, type NodePath } from "@babel/core";
import { markOf } from "./marks";

interface Macro {
  params: string[];
  /** Parameters that the body assigns to. */
  assigned: Set<string>;
  /** Its parameters and everything that it declares. */
  locals: Set<string>;
  statements: t.Statement[];
  result?: t.Expression;
}

/** Each such function must return only at its end, if at all. */
export function inlineFunctions(program: NodePath<t.Program>): void {
  giveLocalsUniqueNames(program);
  const macros = new Map<string, Macro>();
  const marked: NodePath<t.FunctionDeclaration>[] = [];
  program.traverse({ FunctionDeclaration: each => void (markOf(each.node) === "@inline" && marked.push(each)) });
  for (const declaration of marked) {
    macros.set(declaration.node.id?.name ?? "", macroOf(declaration));
    declaration.remove();
  }
  let copies = 0;
  for (let before = -1; before < copies; ) {
    before = copies;
    program.traverse({
      CallExpression(call) {
        const macro = t.isIdentifier(call.node.callee) && macros.get(call.node.callee.name);
        if (macro) expand(call, macro, `_${copies++}`);
      },
    });
  }
  program.traverse({
    Identifier(name) {
      if (macros.has(name.node.name) && name.isReferencedIdentifier()) {
        throw new Error(`${name.node.name} is @inline, so it can only be called`);
      }
    },
  });
}

/** Every local name has this in it, and no name of the top level has. */
const LOCAL_MARK = "$";

/** After this, no name in a copied body can be mistaken for one of its caller's. */
function giveLocalsUniqueNames(program: NodePath<t.Program>): void {
  let count = 0;
  const done = new Set<unknown>([program.scope]);
  program.traverse({
    Scopable({ scope }) {
      if (done.has(scope)) return;
      done.add(scope);
      for (const name of Object.keys(scope.bindings)) scope.rename(name, `${name}${LOCAL_MARK}${count++}`);
    },
  });
}

function macroOf(declaration: NodePath<t.FunctionDeclaration>): Macro {
  const { node, scope } = declaration;
  const statements = [...node.body.body];
  const last = statements.at(-1);
  const locals = new Set(Object.keys(scope.bindings));
  declaration.traverse({
    Scopable: inner => Object.keys(inner.scope.bindings).forEach(name => locals.add(name)),
    ReturnStatement(exit) {
      if (exit.getFunctionParent() === declaration && exit.node !== last) {
        throw new Error(`${node.id?.name} is @inline, so it can return only at its end`);
      }
    },
  });
  const params = node.params.map(param => (param as t.Identifier).name);
  const assigned = new Set(params.filter(name => !scope.getBinding(name)?.constant));
  return t.isReturnStatement(last)
    ? { params, assigned, locals, statements: statements.slice(0, -1), result: last.argument ?? undefined }
    : { params, assigned, locals, statements };
}

function hasEffects(value: t.Node): boolean {
  let found = false;
  t.traverseFast(value, node => void (found ||=
    t.isCallExpression(node) || t.isNewExpression(node) || t.isUpdateExpression(node) ||
    t.isAssignmentExpression(node)));
  return found;
}

/**
 * For `target = f(…)`, where f returns a variable of its own: the statement that declares it. That variable can be
 * the target itself, which saves Espruino a variable and a statement.
 */
function declarationOfResult(call: NodePath<t.CallExpression>, { statements, result }: Macro): t.Statement | undefined {
  const { parent, parentPath, node } = call;
  if (!t.isAssignmentExpression(parent, { operator: "=" }) || !t.isIdentifier(parent.left) || !t.isIdentifier(result)) return;
  const { name } = parent.left;
  let isExposed = !parentPath.parentPath?.isExpressionStatement() || !name.includes(LOCAL_MARK);
  for (const part of [...node.arguments, ...statements]) {
    t.traverseFast(part, each => void (isExposed ||= t.isFunction(each) || t.isIdentifier(each, { name })));
  }
  return isExposed ? undefined : statements.find(each => t.isVariableDeclaration(each) && each.declarations.length === 1 &&
    each.declarations[0].init && t.isIdentifier(each.declarations[0].id, { name: result.name }));
}

function expand(call: NodePath<t.CallExpression>, macro: Macro, suffix: string): void {
  const isExpression = !macro.statements.length;
  const substitutes = new Map<string, t.Expression>();
  const bindings: t.Statement[] = [];
  macro.params.forEach((name, index) => {
    const value = (call.node.arguments[index] ?? t.identifier("undefined")) as t.Expression;
    const isPlain =
      t.isIdentifier(value) || t.isThisExpression(value) || (t.isLiteral(value) && !t.isTemplateLiteral(value));
    if (isExpression || (isPlain && !macro.assigned.has(name))) substitutes.set(name, value);
    else bindings.push(t.variableDeclaration("let", [t.variableDeclarator(t.identifier(name + suffix), value)]));
  });

  const used = new Set<string>();
  function copy<Node extends t.Node>(original: Node): Node {
    const clone = t.cloneNode(original);
    const names: t.Identifier[] = [];
    t.traverseFast(clone, node => void (t.isIdentifier(node) && macro.locals.has(node.name) && names.push(node)));
    for (const node of names) {
      const value = substitutes.get(node.name);
      if (value && used.has(node.name) && hasEffects(value)) {
        throw new Error(`Inlining would evaluate an argument twice in ${call.getSource() || "a call"}`);
      }
      used.add(node.name);
      Object.assign(node, value ? t.cloneNode(value) : { name: node.name + suffix });
    }
    return clone;
  }

  const declaration = declarationOfResult(call, macro) as t.VariableDeclaration | undefined;
  if (declaration) {
    const [{ id, init }] = declaration.declarations;
    const assignment = t.expressionStatement(t.assignmentExpression("=", id as t.Identifier, init as t.Expression));
    substitutes.set((id as t.Identifier).name, (call.parent as t.AssignmentExpression).left as t.Identifier);
    const body = macro.statements.map(each => copy(each === declaration ? assignment : each));
    return void call.parentPath.parentPath?.replaceWithMultiple([...bindings, ...body]);
  }

  const statements = [...bindings, ...macro.statements.map(copy)];
  if (statements.length && !macro.result) {
    if (!call.parentPath.isExpressionStatement()) throw new Error(`${call.getSource() || "a call"} has no value`);
    call.parentPath.replaceWithMultiple(statements);
    return;
  }
  const home = statements.length ? statementThatStartsWith(call) : undefined;
  call.replaceWith(macro.result ? copy(macro.result) : t.identifier("undefined"));
  home?.replaceWithMultiple([...statements, home.node]);
}

/** The statement before which a body can go without running anything out of turn. */
function statementThatStartsWith(call: NodePath<t.CallExpression>): NodePath<t.Statement> {
  const parent = call.parentPath;
  const isStored = parent.isVariableDeclarator() || parent.isAssignmentExpression({ operator: "=" });
  const home = isStored ? parent.parentPath : parent;
  if (home?.isExpressionStatement() || home?.isReturnStatement() ||
    (home?.isVariableDeclaration() && home.inList && home.node.declarations.length === 1)) {
    return home;
  }
  throw new Error(
    `${call.getSource() || "a call"} is @inline and has statements, so its value must be stored or returned directly`,
  );
}
