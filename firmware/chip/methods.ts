// A user may bind a method again. Espruino then replaces its `this`, and copies what was bound to it before: an object
// shallowly, and of a double only half. So no method reads `this`, has a double bound to it, or changes a field of the
// object that is bound to it.

/**
 * For each method, a way to get its function, whose first parameter takes the state. A lazy method passes on three
 * arguments, so no function fits a method that has more.
 */
export type MethodTable<State, Methods> = {
  [Name in keyof Methods]: () => Methods[Name] extends (...values: infer Values) => infer Result
    ? Values["length"] extends 0 | 1 | 2 | 3 ? (state: State, ...values: Values) => Result : never
    : never;
};

type Method = (...values: unknown[]) => unknown;

/**
 * Gives `target` methods that work on `state`. Until its first call each is lazy, which takes less RAM.
 * A lazy method that was detached before then goes on working, but is slower.
 * They sit on a prototype of their own, so a method that the user has put in the place of one stays there.
 */
export function addMethodsOnDemand(target: object, table: () => object, state: object): void {
  const methods = Object.create(Object.getPrototypeOf(target) as object) as Record<string, Method>;

  /** The method's own arguments follow `index`. They have no names, since each would take a variable in every copy. */
  function lazyMethod(index: number): unknown {
    const functions = table() as Record<string, () => Method>;
    const name = Object.keys(functions)[index];
    methods[name] = functions[name]().bind(null, state);
    // eslint-disable-next-line prefer-rest-params -- Espruino has no rest parameters
    const given = arguments;
    return methods[name](given[1], given[2], given[3]);
  }

  // In a function of its own, since the loop's variables would otherwise stay in RAM with the methods.
  (() => {
    let index = 0;
    for (const name in table()) methods[name] = lazyMethod.bind(undefined, index++);
  })();
  Object.setPrototypeOf(target, methods);
}
