import vm from "node:vm";
import { fromTokens } from "../espruino/tokens";
import { storageModule, type Flash } from "./storage";

/** `require` and `Modules`, over the files in Storage. `stubs` stand in for modules. */
export function moduleGlobals(
  context: vm.Context,
  flash: Flash,
  stubs: Record<string, unknown> = {},
): Record<string, unknown> {
  const cache = new Map<string, unknown>([["Storage", storageModule(flash, context)], ...Object.entries(stubs)]);

  function load(name: string, given: string | (() => void)): void {
    // Of a function, Espruino takes only the text of its body.
    const source = typeof given === "string" ? given : String(given).replace(/^[^{]*\{|\}$/g, "");
    const module = { exports: {} };
    // Espruino takes an assignment to `exports` itself as well as one to `module.exports`.
    const body = vm.compileFunction(`${source}\n;return exports`, ["exports", "module"], {
      parsingContext: context, filename: name,
    });
    const initial = module.exports;
    const assigned: unknown = body.call(initial, initial, module);
    cache.set(name, module.exports === initial ? assigned : module.exports);
  }

  return {
    Modules: {
      addCached: load, getCached: () => [...cache.keys()], removeCached: (name: string) => void cache.delete(name),
    },
    require(name: string) {
      if (!cache.has(name)) {
        const source = flash.files.get(name);
        if (source === undefined) throw new Error(`Module "${name}" not found`);
        load(name, fromTokens(source));
      }
      return cache.get(name);
    },
  };
}
