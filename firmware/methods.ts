/**
 * Adds methods, which must all be closures of one scope, to an object.
 *
 * Espruino gives each closure its own list of the scopes around it, at three variables a list, and
 * copies the list at each call. So they can share one. Where the property is absent, nothing changes.
 */
export function addMethods<T extends object, M extends object>(target: T, methods: M): T & M {
  // The hidden property in which Espruino keeps the scopes that a function closes over.
  const SCOPES = "\xFFsco";
  let scopes: unknown;
  for (const name in methods) {
    const method = ((target as unknown as M)[name] = methods[name]) as Record<string, unknown>;
    if (method[SCOPES]) method[SCOPES] = scopes = scopes || method[SCOPES];
  }
  return target as T & M;
}
