// The driver puts its methods on each object, where they would hide a subclass's, and `super` would find none.

type Method = (a: unknown, b: unknown, c: unknown) => unknown;
type Methods = Record<string, Method | undefined>;

interface Handed {
  /** The object as the driver made it. */
  asMade: Methods;
}

/**
 * Comes last in a constructor. `kind` is the prototype that the object was made with, if it has another by now.
 * A small build has this only for a program that may have a subclass.
 */
export function admitSubclass(made: object, Class: CallableFunction, kind?: object): void {
  const base = Class.prototype as Methods;
  const own = (kind || Object.getPrototypeOf(made)) as Methods;
  if (own === base) return;
  const asMade = Object.assign(Object.create(Object.getPrototypeOf(made) as object), made) as Methods;
  const names: string[] = [];
  for (const name in asMade) if (typeof asMade[name] == "function" && asMade[name] !== own[name]) names.push(name);
  (Object.setPrototypeOf(made, own) as Handed).asMade = asMade;
  names.forEach(name => {
    base[name] = base[name] || function (this: Handed, a, b, c) {
      return this.asMade[name]!(a, b, c);
    };
    if (own[name] === base[name]) (made as Methods)[name] = (a, b, c) => asMade[name]!(a, b, c);
    else delete (made as Methods)[name];
  });
}
