// require("Storage"), as in Espruino's jswrap_storage.c and jsflash.c.
import vm from "node:vm";
import { crc32 } from "node:zlib";
import { parseExpressionAt, type Expression } from "acorn";
import { flatten } from "../espruino/data";
import { fileBytes } from "../espruino/room";

const LONGEST_NAME = 28;
const ERASED = "\xFF";
/** The size of each of the numbered files that hold a file of `Storage.open`. */
const CHUNK = 4096 - 32;

/** What outlasts a reset. */
export interface Flash {
  files: Map<string, string>;
  /** The names of the numbered files. */
  chunks: Set<string>;
  bytes: number;
}

const nameOf = (name: unknown) => String(name).slice(0, LONGEST_NAME);
const textOf = (data: unknown) => Buffer.from(flatten(data)).toString("latin1");

/** `writeJSON` leaves the quotes off a key that is a name, and `readJSON` takes that. */
function withBareKeys(json: string): string {
  return json.replace(/"(?:\\.|[^"\\])*"(:?)/g, (token, colon: string) =>
    (colon && /^"[A-Za-z_$][\w$]*":$/.test(token) ? token.replaceAll('"', "") : token));
}

function isData(node: Expression): boolean {
  if (node.type === "ArrayExpression") return node.elements.every(each => !!each && isData(each as Expression));
  if (node.type === "ObjectExpression") {
    return node.properties.every(each => each.type === "Property" && !each.computed && isData(each.value));
  }
  return node.type === "Literal" || (node.type === "UnaryExpression" && node.argument.type === "Literal");
}

export function storageModule({ files, chunks, bytes }: Flash, context: vm.Context): object {
  const { Bytes, stringify, listOf } = vm.runInContext(
    "({ Bytes: Uint8Array, stringify: JSON.stringify, listOf: names => [].concat(names) })", context,
  ) as { Bytes: Uint8ArrayConstructor; stringify: typeof JSON.stringify; listOf: (names: string[]) => string[] };
  const used = () => [...files.values()].reduce((sum, text) => sum + fileBytes(text.length), 0);
  const erase = (name: string) => (chunks.delete(name), files.delete(name));

  function write(name: string, text: string, offset = 0, size = 0): boolean {
    if (offset < 0 || size < 0) return false;
    size ||= text.length;
    if (!size) throw new Error("Can't create zero length file");
    if (!offset && files.get(name) === text && size === text.length) return true;
    if (!offset && files.get(name) !== ERASED.repeat(size)) {
      erase(name);
      if (used() + fileBytes(size) <= bytes) files.set(name, ERASED.repeat(size));
    }
    const before = files.get(name);
    if (before === undefined) throw new Error("Unable to find or create file");
    if (offset + text.length > before.length) throw new Error("Too much data for file size");
    if (before.substr(offset, text.length) !== ERASED.repeat(text.length)) {
      throw new Error("File already written with different data");
    }
    files.set(name, before.slice(0, offset) + text + before.slice(offset + text.length));
    return true;
  }

  function open(given: unknown, mode: unknown): object {
    if (!["r", "w", "a"].includes(mode as string)) throw new Error(`Invalid mode ${JSON.stringify(mode)}`);
    const chunkAt = (at: number) => nameOf(given).slice(0, LONGEST_NAME - 1) + String.fromCharCode(1 + Math.floor(at / CHUNK));
    const whole = () => {
      let text = "";
      while (files.has(chunkAt(text.length)) && text.length % CHUNK === 0) text += files.get(chunkAt(text.length));
      return text.split(ERASED)[0];
    };
    const eraseChunks = () => {
      for (let at = 0; erase(chunkAt(at)); at += CHUNK);
    };
    if (mode === "w") eraseChunks();
    let position = mode === "a" ? whole().length : 0;
    const take = (lengthIn: (rest: string) => number) => {
      if (mode !== "r") throw new Error("Can't read in this mode");
      const rest = whole().slice(position);
      const text = rest.slice(0, Math.max(lengthIn(rest), 0));
      position += text.length;
      return text || undefined;
    };
    return {
      read: (length: number) => take(() => length),
      readLine: () => take(rest => rest.indexOf("\n") + 1 || rest.length),
      getLength: () => whole().length,
      write(data: unknown) {
        if (mode !== "w" && mode !== "a") throw new Error("Can't write in this mode");
        const text = textOf(String(data));
        // What does not fit the present chunk must fit the next.
        const room = files.has(chunkAt(position)) ? CHUNK - (position % CHUNK) : CHUNK;
        const parts = files.has(chunkAt(position)) && text.length >= room ? [text.slice(0, room), text.slice(room)] : [text];
        for (const part of text ? parts : []) {
          write(chunkAt(position), part, position % CHUNK, CHUNK);
          chunks.add(chunkAt(position));
          position += part.length;
        }
      },
      erase() {
        eraseChunks();
        mode = undefined;
      },
    };
  }

  function list(pattern?: RegExp | string, filter?: { sf?: boolean }): string[] {
    return listOf([...files.keys()].flatMap(name => {
      const isChunk = chunks.has(name);
      if ((filter?.sf !== undefined && !!filter.sf !== isChunk) || (isChunk && !name.endsWith("\x01"))) return [];
      const shown = filter?.sf ? name.slice(0, -1) : name;
      return !pattern || (typeof pattern === "string" ? shown.includes(pattern) : shown.match(pattern)) ? [shown] : [];
    }));
  }

  const read = (name: unknown) => files.get(nameOf(name));
  return {
    open,
    list,
    read: (name: unknown, offset = 0, length = 0) => read(name)?.substr(Math.max(offset, 0), length > 0 ? length : undefined),
    readArrayBuffer: (name: unknown) => read(name) && new Bytes(flatten(read(name))).buffer,
    readJSON(name: unknown, noExceptions?: boolean): unknown {
      const text = read(name);
      try {
        const value = text === undefined ? undefined : parseExpressionAt(text, 0, { ecmaVersion: 5 });
        if (value && !isData(value)) throw new SyntaxError("Expecting a valid value");
        return value && vm.runInContext(`(${text?.slice(0, value.end)})`, context);
      } catch (error) {
        if (!noExceptions) throw error;
        return undefined;
      }
    },
    write(name: unknown, data: unknown, offset?: number, size?: number) {
      const isObject = typeof data === "object" && data && Object.prototype.toString.call(data) === "[object Object]";
      return isObject ? write(nameOf(name), textOf(stringify(data))) : write(nameOf(name), textOf(data), offset, size);
    },
    writeJSON: (name: unknown, data: unknown) => write(nameOf(name), textOf(withBareKeys(stringify(data) ?? "null"))),
    erase: (name: unknown) => void erase(nameOf(name)),
    eraseAll: () => [...files.keys()].forEach(erase),
    // Espruino hashes each file's name and address. The address changes with the contents.
    hash: (pattern?: RegExp) => crc32(list(pattern, { sf: false }).map(name => name + files.get(name)).join()) | 0,
    compact: () => undefined,
    optimise: () => undefined,
    getFree: () => bytes - used(),
    getStats: () => ({
      totalBytes: bytes, freeBytes: bytes - used(), fileBytes: used(), fileCount: files.size, trashBytes: 0, trashCount: 0,
    }),
  };
}
