type Method = (...values: unknown[]) => unknown;

/**
 * Gives `target` the methods that `define(state)` returns. A closure takes about eleven variables and a
 * stand-in about six, so each method is a stand-in, which makes the real one when it is first called.
 */
export function addMethodsOnDemand<Target extends object, State, Methods extends object>(
  target: Target,
  define: (state: State) => Methods,
  state: State,
): Target & Methods {
  const made: Method[] = [];

  /** `this` is the method's index. It names no parameters, since each would take a variable in every copy. */
  function standIn(this: number): unknown {
    // eslint-disable-next-line prefer-rest-params -- Espruino has no rest parameters
    const given = arguments;
    if (!made[this]) made[this] = Object.values(define(state) as Record<string, Method>)[this];
    return made[this](given[0], given[1], given[2]);
  }

  let index = 0;
  for (const name in define(state)) (target as Record<string, unknown>)[name] = standIn.bind(index++);
  return target as Target & Methods;
}
