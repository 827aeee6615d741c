// @part display

/** For each method, a function that fetches it. A method takes the object's state before its own arguments. */
export type MethodTable<State, Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...values: infer Values) => infer Result ? (state: State) => (state: State, ...values: Values) => Result : never;
};

type Method = (...values: unknown[]) => unknown;

/**
 * Gives `target` methods that are bound to `state`. Until its first call each is a stand-in, which takes half the RAM.
 * A stand-in that was detached before then goes on working, but is slower.
 * They sit on a prototype of their own, so a method that the user has put in the place of one stays there.
 */
export function addMethodsOnDemand<State>(target: object, table: () => object, state: State): void {
  const methods = Object.create(Object.getPrototypeOf(target) as object) as Record<string, Method>;

  /** `this` is the method's index. It names no parameters, since each would take a variable in every copy. */
  function standIn(this: number): unknown {
    const fetchers = table() as Record<string, (state: State) => Method>;
    const name = Object.keys(fetchers)[this];
    methods[name] = fetchers[name](state).bind(null, state);
    // eslint-disable-next-line prefer-rest-params -- Espruino has no rest parameters
    const given = arguments;
    return methods[name](given[0], given[1], given[2]);
  }

  let index = 0;
  for (const name in table()) methods[name] = standIn.bind(index++);
  Object.setPrototypeOf(target, methods);
}
