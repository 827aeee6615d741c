import vm from "node:vm";
import { MISSING_GLOBALS, MISSING_METHODS, MISSING_STATICS } from "../build/missing";

const TYPED_ARRAY = "Object.getPrototypeOf(Uint8Array.prototype)";

const AS_ESPRUINO = new vm.Script(`
  globalThis.global = globalThis;
  {
    // Espruino drops what does not fit, where Node throws.
    const typed = ${TYPED_ARRAY};
    typed.set = function (values, offset = 0) {
      for (let i = Math.min(values.length, this.length - offset); i-- > 0; ) this[offset + i] = values[i];
    };
  }
  ${[
    ...MISSING_GLOBALS.map(name => `globalThis.${name}`),
    ...Object.entries(MISSING_STATICS).flatMap(([holder, names]) => names.map(name => `${holder}.${name}`)),
    ...Object.entries(MISSING_METHODS).flatMap(([holder, names]) =>
      names.map(name => `${holder === "Uint8Array" ? TYPED_ARRAY : `${holder}.prototype`}.${name}`)),
  ].map(name => `delete ${name};`).join("\n")}
`);

/** A JavaScript realm without the built-ins that Espruino lacks. It is no sandbox: run only code that you trust. */
export function createRealm(): vm.Context {
  const context = vm.createContext(vm.constants.DONT_CONTEXTIFY, { microtaskMode: "afterEvaluate" });
  AS_ESPRUINO.runInContext(context);
  return context;
}
