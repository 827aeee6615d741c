import vm from "node:vm";
import { fromTokens } from "../espruino/tokens";

/** As on a Pixl.js, the smallest among the shipped profiles. */
const STORAGE_BYTES = 36 * 1024;

function storageModule(files: Map<string, string>, parse: (json: string) => unknown): object {
  const used = () => [...files.values()].reduce((sum, text) => sum + 32 + text.length, 0);
  return {
    read: (name: string, offset = 0, length?: number) =>
      files.get(name)?.slice(offset, length ? offset + length : undefined),
    readJSON(name: string, noExceptions?: boolean): unknown {
      try {
        return files.has(name) ? parse(files.get(name) as string) : undefined;
      } catch (error) {
        if (!noExceptions) throw error;
        return undefined;
      }
    },
    writeJSON: (name: string, data: unknown) => !!files.set(name, JSON.stringify(data)),
    compact: () => undefined,
    getFree: () => STORAGE_BYTES - used(),
    list: () => [...files.keys()],
    erase: (name: string) => void files.delete(name),
    eraseAll: () => files.clear(),
    getStats: () => ({ totalBytes: STORAGE_BYTES, fileBytes: used() }),
    write(name: string, data: unknown, offset = 0, size?: number) {
      const text = typeof data === "string" ? data : JSON.stringify(data);
      const before = offset ? files.get(name) : "\xff".repeat(size ?? text.length);
      if (before === undefined || offset + text.length > before.length) {
        throw new Error("Unable to find or create file");
      }
      files.set(name, before.slice(0, offset) + text + before.slice(offset + text.length));
      return true;
    },
  };
}

/** `require` and `Modules`, over the files in Storage. `stubs` stand in for modules. */
export function moduleGlobals(
  context: vm.Context,
  files: Map<string, string>,
  stubs: Record<string, unknown> = {},
): Record<string, unknown> {
  const storage = storageModule(files, vm.runInContext("JSON.parse", context) as typeof JSON.parse);
  const cache = new Map<string, unknown>([["Storage", storage], ...Object.entries(stubs)]);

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
        const source = files.get(name);
        if (source === undefined) throw new Error(`Module "${name}" not found`);
        load(name, fromTokens(source));
      }
      return cache.get(name);
    },
  };
}
