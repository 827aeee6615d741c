// What runs a lowered async function. TypeScript's own helpers nest so deeply that one such function calling
// another overflows an MDBT42Q's stack. These take their place, unless the program has real generators too.
//
// TypeScript turns the function into a body that runs from `state.label`, and returns an order:
// [2, value] return, [3, label] jump, [4, value] await, [7] end of a finally block. [6, error] stands for a throw.
// `state.trys` has the labels [try, catch, finally, end] of each open try statement.
export const ASYNC_HELPERS: Record<string, string> = {
  __generator: "function __generator(self, body) { return body.bind(self); }",

  __awaiter: `function __awaiter(self, values, unused, start) {
    var state = { label: 0, trys: [], waiting: [] }, body, resolve, reject;
    var promise = new Promise(function (onValue, onError) { resolve = onValue; reject = onError; });

    // Sets the label from which to go on. False if the function has ended.
    function follow(order) {
      if (order[0] == 7) { order = state.waiting.pop(); state.trys.pop(); }
      for (; state.trys.length; state.trys.pop()) {
        var labels = state.trys[state.trys.length - 1];
        if (order[0] == 3 && order[1] > labels[0] && order[1] < labels[3]) break;
        if (order[0] == 6 && labels[1] && state.label < labels[1]) {
          state.sent = function () { return order[1]; };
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
      if (order[0] == 3) state.label = order[1];
      else (order[0] == 2 ? resolve : reject)(order[1]);
      return order[0] == 3;
    }

    function run(isThrown, value) {
      var order;
      state.sent = function () { if (isThrown) throw value; return value; };
      do {
        try {
          body = body || start.apply(self, values || []);
          order = body(state);
        } catch (error) {
          order = [6, error];
        }
      } while (order[0] != 4 && follow(order));
      if (order[0] != 4) return;
      state.label++;
      var awaited = order[1] instanceof Promise ? order[1] : new Promise(function (onValue) { onValue(order[1]); });
      awaited.then(function (result) { run(false, result); }, function (error) { run(true, error); });
    }

    run();
    return promise;
  }`,
};
