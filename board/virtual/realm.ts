import vm from "node:vm";
import { MISSING_GLOBALS, MISSING_METHODS, MISSING_STATICS, RECENT_METHODS } from "../espruino/missing";

const TYPED_ARRAY = "Object.getPrototypeOf(Uint8Array.prototype)";

// This script's value is a function that makes a stub into a built-in of the realm.
const AS_ESPRUINO = new vm.Script(`
  globalThis.global = globalThis;
  {
    // Espruino drops what does not fit, where Node throws.
    const typed = ${TYPED_ARRAY};
    typed.set = function (values, offset = 0) {
      const copy = Array.prototype.slice.call(values, 0, Math.max(this.length - offset, 0));
      for (let i = 0; i < copy.length; i++) this[offset + i] = copy[i];
    };

    // Up to 2v28, map leaves out results that are undefined.
    const map = Array.prototype.map;
    Array.prototype.map = function (...values) {
      const results = [];
      map.apply(this, values).forEach((result, index) => result !== undefined && (results[index] = result));
      return results;
    };

    // Up to 2v22, defineProperty refuses arrays.
    const { defineProperty, getOwnPropertyDescriptor } = Object;
    Object.defineProperty = (target, key, descriptor) => {
      if (Array.isArray(target)) throw new Error("First argument must be an object, got Array");
      return defineProperty(target, key, descriptor);
    };

    // Binding a bound function replaces its \`this\`, and copies its arguments: an object shallowly, and on a
    // 32-bit board only the low four bytes of a number that is no integer.
    const { bind } = Function.prototype, bindings = new WeakMap(), { assign, create, getPrototypeOf } = Object;
    const copyOf = value => {
      if (typeof value == "number" && (value | 0) !== value) {
        return new Float64Array(new Uint32Array(new Float64Array([value]).buffer).fill(0, 1).buffer)[0];
      }
      if (Array.isArray(value)) return value.slice();
      const isPlain = value instanceof Object && {}.toString.call(value) == "[object Object]";
      return isPlain ? assign(create(getPrototypeOf(value)), value) : value;
    };
    Function.prototype.bind = function (self, ...added) {
      const { target, values } = bindings.get(this) ?? { target: this, values: [] };
      const binding = { target, values: [...map.call(values, copyOf), ...added] };
      const bound = isBuiltIn(target) && binding.values.length
        ? guarded(target, self, binding.values)
        : bind.call(target, self, ...binding.values);
      bindings.set(bound, binding);
      return bound;
    };

    // Espruino makes room for a built-in's bound arguments by the number that a call has passed by then. A direct call
    // has passed none, so it overruns the stack. call(), apply() and methods such as forEach pass theirs first.
    const { call, apply, toString } = Function.prototype;
    const stubs = new WeakSet();
    const isBuiltIn = target => stubs.has(target) || call.call(toString, target).includes("[native code]");
    globalThis.asBuiltIn = stub => {
      const builtIn = (...values) => stub(...values);
      stubs.add(builtIn);
      return builtIn;
    };
    const unguarded = new WeakMap();
    const guarded = (target, self, values) => {
      const direct = () => {
        throw new Error("Calling a bound built-in directly overruns Espruino's stack. Wrap it in a function");
      };
      const indirect = (...passed) => {
        const overruns = 4 * passed.length < passed.length + values.length;
        return overruns ? direct() : apply.call(target, self, [...values, ...passed]);
      };
      unguarded.set(direct, indirect);
      return assign(direct, {
        call: (_, ...passed) => indirect(...passed),
        apply: (_, passed = []) => indirect(...passed),
      });
    };
    for (const holder of [Array.prototype, typed]) {
      for (const name of ["forEach", "map", "filter", "some", "every", "find", "findIndex", "reduce"]) {
        const method = holder[name];
        holder[name] = function (callback, ...rest) {
          return method.call(this, unguarded.get(callback) ?? callback, ...rest);
        };
      }
    }

    // Up to 2v29, JSON.stringify skips getters.
    const { stringify } = JSON;
    JSON.stringify = (value, replacer, space) => stringify(value, replacer ?? function (key, item) {
      return getOwnPropertyDescriptor(this, key)?.get ? undefined : item;
    }, space);
  }
  ${[
    ...MISSING_GLOBALS.map(name => `globalThis.${name}`),
    ...Object.entries(MISSING_STATICS).flatMap(([holder, names]) => names.map(name => `${holder}.${name}`)),
    ...[...Object.entries(MISSING_METHODS), ...Object.entries(RECENT_METHODS)].flatMap(([holder, names]) =>
      names.map(name => `${holder === "Uint8Array" ? TYPED_ARRAY : `${holder}.prototype`}.${name}`)),
  ].map(name => `delete ${name};`).join("\n")}
  delete global.globalThis;
  (({ asBuiltIn }) => (delete global.asBuiltIn, asBuiltIn))(global);
`);

export interface Realm {
  context: vm.Context;
  /** Defines globals. Their functions, and the methods of their objects, are then bound as Espruino's built-ins are. */
  addBuiltIns(globals: Record<string, unknown>): void;
}

/**
 * A JavaScript realm without the built-ins that Espruino 2v19 lacks. It is no sandbox: run only code that you trust.
 */
export function createRealm(): Realm {
  const context = vm.createContext(vm.constants.DONT_CONTEXTIFY, { microtaskMode: "afterEvaluate" });
  const asBuiltIn = AS_ESPRUINO.runInContext(context) as (stub: unknown) => unknown;
  const adopt = (holder: Record<string, unknown>) => {
    // A name with a capital is a class, and a function of the realm's own needs no change.
    for (const [name, value] of Object.entries(holder)) {
      if (value instanceof Function && !/^[A-Z]/.test(name)) holder[name] = asBuiltIn(value);
    }
    return holder;
  };
  return {
    context,
    addBuiltIns(globals) {
      for (const value of Object.values(globals)) {
        if (typeof value === "object" && value) adopt(value as Record<string, unknown>);
      }
      Object.assign(context, adopt({ ...globals }));
    },
  };
}
