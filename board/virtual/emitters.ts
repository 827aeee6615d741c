// The methods that every object has on Espruino.
import vm from "node:vm";
import type { Callback } from "./events";

const ADD_METHODS = new vm.Script(`queue => {
  const key = event => "#on" + event;
  const listenersOf = (holder, event) => (Object.keys(holder).includes(key(event)) ? holder[key(event)] : []);
  const methods = {
    on(event, listener) { this[key(event)] = [...listenersOf(this, event), listener]; },
    addListener(event, listener) { methods.on.call(this, event, listener); },
    prependListener(event, listener) { this[key(event)] = [listener, ...listenersOf(this, event)]; },
    removeListener(event, listener) { this[key(event)] = listenersOf(this, event).filter(each => each !== listener); },
    removeAllListeners(event) {
      const names = event === undefined ? Object.keys(this).filter(name => name.startsWith("#on")) : [key(event)];
      for (const name of names) delete this[name];
    },
    // The listeners run once the running code has returned.
    emit(event, ...values) {
      for (const listener of listenersOf(this, event)) queue(() => listener.apply(this, values));
    },
    clone() {
      return Array.isArray(this) ? this.slice() : Object.assign(Object.create(Object.getPrototypeOf(this)), this);
    },
  };
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(Object.prototype, name, { value, writable: true, configurable: true });
  }
  return Object.prototype;
}`);

/** Returns a way to give them to stubs too, which are made outside the realm. That reaches what their calls return. */
export function addEmitters(context: vm.Context, queue: (event: () => void) => void): <T>(stub: T) => T {
  const prototype = (ADD_METHODS.runInContext(context) as (queue: unknown) => object)(queue);
  return function adopt<T>(stub: T): T {
    if (!(stub instanceof Object) || Object.getPrototypeOf(stub) !== Object.prototype) return stub;
    const members = Object.setPrototypeOf(stub, prototype) as Record<string, unknown>;
    for (const [name, member] of Object.entries(members)) {
      const isCall = member instanceof Function && !/^[A-Z]/.test(name);
      members[name] = isCall ? (...values: unknown[]) => adopt((member as Callback)(...values)) : adopt(member);
    }
    return stub;
  };
}
