// For a program that has generators. TypeScript's helpers know a generator by Symbol.iterator, which Espruino lacks.

const IS_GENERATOR = 'typeof source == "object" && typeof source.next == "function"';

export const GENERATOR_HELPERS: Record<string, string> = {
  // What a loop takes its values from. A function is the body of a loop that awaits, which __awaiter runs itself.
  __values: `function __values(source) {
    if (typeof source == "function" || ${IS_GENERATOR}) return source;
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
};
