// Tells which computed keys are sure to be numbers, and so name no method.
import { types as t, type NodePath } from "@babel/core";
import { slotOf, storedIn, type Script, type Slot } from "./script";

const NUMERIC_OPERATORS = ["-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>"];

export function numberTest(scripts: Script[]): (path: NodePath) => boolean {
  const paths = scripts.flatMap(script => script.paths);
  const stores = paths.flatMap(path => {
    const slot = storedIn(path)?.slot;
    return slot ? [{ path, slot }] : [];
  });
  /** Those that have been given numbers, and so far seem to be given nothing else. */
  const numeric = new Set<Slot | undefined>(["length", ...stores.map(({ slot }) => slot)]);
  for (const path of paths) {
    const isFilledFromOutside =
      path.listKey === "params" || path.key === "param" || (path.key === "left" && t.isForXStatement(path.parent));
    if (isFilledFromOutside) {
      numeric.delete(slotOf(path.isVariableDeclaration() ? path.get("declarations")[0].get("id") : path));
    }
  }

  function isNumber(path: NodePath): boolean {
    if (path.isNumericLiteral() || path.isUpdateExpression()) return true;
    if (path.isUnaryExpression()) return ["-", "+", "~"].includes(path.node.operator);
    if (path.isConditionalExpression()) return isNumber(path.get("consequent")) && isNumber(path.get("alternate"));
    if (path.isBinaryExpression()) {
      const { operator } = path.node;
      return NUMERIC_OPERATORS.includes(operator) ||
        (operator === "+" && isNumber(path.get("left")) && isNumber(path.get("right")));
    }
    if (path.isCallExpression()) {
      return t.isMemberExpression(path.node.callee) && t.isIdentifier(path.node.callee.object, { name: "Math" });
    }
    // A property that the program sets to a number may share its name with one that a built-in sets, unless it is
    // `this.x`.
    if (path.isMemberExpression()) {
      return (slotOf(path) === "length" || t.isThisExpression(path.node.object)) && numeric.has(slotOf(path));
    }
    return path.isIdentifier() && numeric.has(slotOf(path));
  }

  for (let size = -1; size !== numeric.size; ) {
    size = numeric.size;
    for (const { path, slot } of stores) if (!isNumber(path)) numeric.delete(slot);
  }
  return isNumber;
}
