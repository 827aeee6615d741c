import vm from "node:vm";

/** As on a Pixl.js, the smallest among the shipped profiles. */
const STORAGE_BYTES = 36 * 1024;

function storageModule(files: Map<string, string>): object {
  const used = () => [...files.values()].reduce((sum, text) => sum + 32 + text.length, 0);
  return {
    read: (name: string) => files.get(name),
    list: () => [...files.keys()],
    erase: (name: string) => void files.delete(name),
    eraseAll: () => files.clear(),
    getStats: () => ({ totalBytes: STORAGE_BYTES, fileBytes: used() }),
    write(name: string, data: unknown, offset = 0, size?: number) {
      const text = typeof data === "string" ? data : JSON.stringify(data);
      const before = offset ? files.get(name) : "\xff".repeat(size ?? text.length);
      if (before === undefined || offset + text.length > before.length) throw new Error("Unable to find or create file");
      files.set(name, before.slice(0, offset) + text + before.slice(offset + text.length));
      return true;
    },
  };
}

/** `require` and `Modules`, over the files in Storage. */
export function moduleGlobals(context: vm.Context, files: Map<string, string>): Record<string, unknown> {
  const cache = new Map<string, unknown>([["Storage", storageModule(files)]]);

  function load(name: string, source: string): void {
    const module = { exports: {} };
    // Espruino takes an assignment to `exports` itself as well as one to `module.exports`.
    const body = vm.compileFunction(`${source}\n;return exports`, ["exports", "module"], { parsingContext: context, filename: name });
    const initial = module.exports;
    const assigned: unknown = body.call(initial, initial, module);
    cache.set(name, module.exports === initial ? assigned : module.exports);
  }

  return {
    Modules: { addCached: load },
    require(name: string) {
      if (!cache.has(name)) {
        const source = files.get(name);
        if (source === undefined) throw new Error(`Module "${name}" not found`);
        load(name, source);
      }
      return cache.get(name);
    },
  };
}
