// For a program that has generators. TypeScript's helpers know a generator by Symbol.iterator, which Espruino lacks.
import { PROMISES } from "./async";

const IS_GENERATOR = 'typeof source == "object" && typeof source.next == "function"';

export const GENERATOR_HELPERS: Record<string, string> = {
  // What a loop takes its values from.
  __values: `function __values(source) {
    if (${IS_GENERATOR}) return source;
    var index = 0;
    return { next: function () { return index < source.length ? { value: source[index++], done: false } : { value: undefined, done: true }; } };
  }`,

  // The first `count` values as an array, or all of them.
  __read: `function __read(source, count) {
    var values = [], step;
    if (!(${IS_GENERATOR})) return [].slice.call(typeof source == "string" ? source.split("") : source);
    while (values.length !== count && !(step = source.next()).done) values.push(step.value);
    if (values.length === count && source.return) source.return();
    return values;
  }`,

  __awaiter: `${PROMISES} function __awaiter(self, values, unused, start) {
    return new Promise(function (resolve, reject) {
      var generator = start.apply(self, values || []);
      function run(how, value) {
        var step;
        try {
          step = generator[how](value);
        } catch (error) {
          reject(error);
        }
        if (!step) return;
        if (step.done) __promiseOf(step.value).then(resolve, reject);
        else __promiseOf(step.value).then(run.bind(null, "next"), run.bind(null, "throw"));
      }
      run("next");
    });
  }`,
};
