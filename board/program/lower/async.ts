// What runs a lowered async function. TypeScript's own helpers nest so deeply that one such function calling
// another overflows an MDBT42Q's stack, so these take their place.
import type { AnyNode, CallExpression, Expression, FunctionExpression, Program } from "acorn";
import { recursive, simple } from "acorn-walk";
import { expression, replace } from "./tree";

/** On 2v19, resolving with a promise would make that promise the value. */
const PROMISES = `function __isPromise(value) { return value && typeof value == "object" && value.then; }
  function __promiseOf(value) {
    if (!__isPromise(value)) return new Promise(function (resolve) { resolve(value); });
    return value.__rejection ? Promise.reject(value.__rejection[0]) : value;
  }`;

// TypeScript turns the function into a body that runs from `state.label`, and returns an order:
// [2, value] return, [3, label] jump, [4, value] await, [7] end of a finally block. [6, error] stands for a throw.
// [5, body] runs another body to its end: one turn of a loop whose variable a closure keeps.
// `state.trys` has the labels [try, catch, finally, end] of each open try statement.
export const ASYNC_HELPERS: Record<string, string> = {
  // For modern.ts.
  __kept: `function __kept(value) {
    if (value instanceof Promise) value.catch(function (error) { value.__rejection = [error]; });
    return value;
  }`,
  __awaiter: `${PROMISES} function __awaiter(self, values, unused, start) {
    var state = { label: 0, trys: [], waiting: [] }, resolve, reject;
    var promise = new Promise(function (onValue, onError) { resolve = onValue; reject = onError; });

    // Gives the body the outcome of what it has waited for.
    function send(isThrown, value) {
      state.sent = function () { if (isThrown) throw value; return value; };
    }

    // Sets the label from which to go on. False if the function has ended.
    function follow(order) {
      if (order[0] == 5) {
        state.label++;
        state = { label: 0, trys: [], waiting: [], body: order[1], caller: state };
        return true;
      }
      if (order[0] == 7) { order = state.waiting.pop(); state.trys.pop(); }
      for (; state.trys.length; state.trys.pop()) {
        var labels = state.trys[state.trys.length - 1];
        if (order[0] == 3 && order[1] > labels[0] && order[1] < labels[3]) break;
        if (order[0] == 6 && labels[1] && state.label < labels[1]) {
          send(false, order[1]);
          state.label = labels[1];
          return true;
        }
        if (labels[2] && state.label < labels[2]) {
          state.waiting.push(order);
          state.label = labels[2];
          return true;
        }
        if (labels[2]) state.waiting.pop();
      }
      if (order[0] == 3) {
        state.label = order[1];
        return true;
      }
      if (state.caller) {
        state = state.caller;
        send(order[0] == 6, order[1]);
        return true;
      }
      if (order[0] == 6) reject(order[1]);
      else if (__isPromise(order[1])) order[1].then(resolve, reject);
      else resolve(order[1]);
      return false;
    }

    function run(isThrown, value) {
      var order;
      send(isThrown, value);
      // Braces round this loop's body would take more stack.
      while (!order || order[0] != 4 && follow(order))
        try {
          state.body = state.body || start.apply(self, values || []);
          order = state.body(state);
        } catch (error) {
          order = [6, error];
        }
      if (order[0] != 4) return promise;
      state.label++;
      __promiseOf(order[1]).then(function (result) { run(false, result); }, function (error) { run(true, error); });
      return promise;
    }

    return run;
  }`,
};

/** Hands the body of each async function to these helpers, and leaves real generators to TypeScript's. */
export function flattenAsync(program: Program): void {
  simple(program, {
    CallExpression(node) {
      if (!calls(node, "__awaiter")) return;
      takeBody(node.arguments[3]);
      // __awaiter only returns the function that starts the body, which saves a frame.
      replace(node, { ...node, callee: { ...node }, arguments: [] });
    },
  });
}

function calls({ callee }: CallExpression, name: string): boolean {
  return callee.type === "Identifier" && callee.name === name;
}

/**
 * `start` is a function that returns `__generator(this, body)`. So is each `_loop_1`, `_loop_2`… in that body, if it
 * awaits.
 */
function takeBody(start: AnyNode): void {
  const last = start.type === "FunctionExpression" ? start.body.body.at(-1) : undefined;
  const call = last?.type === "ReturnStatement" ? last.argument : undefined;
  if (call?.type !== "CallExpression" || !calls(call, "__generator")) return;
  const [self, body] = call.arguments as [Expression, FunctionExpression];
  // The call becomes `body.bind(this)`.
  Object.assign(call, { callee: { ...expression("body.bind"), object: body }, arguments: [self] });
  recursive(body.body, undefined, {
    Function: () => undefined,
    AssignmentExpression({ left, right }) {
      if (left.type === "Identifier" && /^_loop_\d+$/.test(left.name)) takeBody(right);
    },
  });
}
