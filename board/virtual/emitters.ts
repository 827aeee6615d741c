// The methods that every object has on Espruino.
import vm from "node:vm";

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
}`);

export function addEmitters(context: vm.Context, queue: (event: () => void) => void): void {
  (ADD_METHODS.runInContext(context) as (queue: unknown) => void)(queue);
}
