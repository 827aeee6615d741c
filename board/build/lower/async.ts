// What runs a lowered async function. TypeScript's own helpers nest so deeply that one such function calling
// another overflows an MDBT42Q's stack. These take their place, unless the program has real generators too.

/** Two helpers that both kinds of __awaiter use. On 2v19, resolving with a promise would make that promise the value. */
export const PROMISES = `function __isPromise(value) { return value && typeof value == "object" && value.then; }
  function __promiseOf(value) { return __isPromise(value) ? value : new Promise(function (resolve) { resolve(value); }); }`;

// TypeScript turns the function into a body that runs from `state.label`, and returns an order:
// [2, value] return, [3, label] jump, [4, value] await, [7] end of a finally block. [6, error] stands for a throw.
// [5, body] runs another body to its end: one turn of a loop whose variable a closure keeps.
// `state.trys` has the labels [try, catch, finally, end] of each open try statement.
export const ASYNC_HELPERS: Record<string, string> = {
  __generator: "function __generator(self, body) { return body.bind(self); }",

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
      do {
        try {
          state.body = state.body || start.apply(self, values || []);
          order = state.body(state);
        } catch (error) {
          order = [6, error];
        }
      } while (order[0] != 4 && follow(order));
      if (order[0] != 4) return;
      state.label++;
      __promiseOf(order[1]).then(function (result) { run(false, result); }, function (error) { run(true, error); });
    }

    run();
    return promise;
  }`,
};
