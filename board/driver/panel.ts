// Panels as the driver draws on them, compiled on the host.
import { types } from "node:util";
import vm from "node:vm";
import type { Panel } from "HT1621";
import { familyOfPanel, type Family } from "../families";
import { dataFunctions } from "../espruino/data";
import { keyCode, literal } from "../espruino/literal";
import { messageOf, UserError } from "../host/errors";
import { prebuilt } from "./prebuilt";

/** How a panel is cut to fit a pruned driver. Members go by their shortened names. */
export interface Fit {
  /** The members that the driver never reads. */
  unread: string[];
  /** Members that get another value. */
  marks: Record<string, number>;
}

type Compiler = (panel: Panel) => object;

const compilers = new Map<Family, Compiler>();

function loadCompiler({ name }: Family): Compiler {
  const context = vm.createContext({ atob, exports: {} });
  context.E = dataFunctions(context);
  vm.runInContext(prebuilt(`${name}/compiler.js`), context);
  return context.exports as Compiler;
}

/** Runs the built driver's own compiler, so the result has the driver's shortened names. */
export function compilePanel(panel: Panel): object {
  const family = familyOfPanel(panel);
  const compile = compilers.get(family) ?? loadCompiler(family);
  compilers.set(family, compile);
  try {
    return compile(panel);
  } catch (error) {
    throw new UserError(messageOf(error));
  }
}

/** Short names for the built-ins that unpack the arrays. */
const UNPACKERS = "_,B=E.toArrayBuffer,A=atob,U=Uint8Array";

export function shortest(...codes: string[]): string {
  return codes.reduce((best, code) => (code.length < best.length ? code : best));
}

function wholeArrayCode(given: Uint8Array): string {
  const array = given.every(value => value >= 0 && value < 256) ? Uint8Array.from(given) : given;
  const { buffer, byteOffset, byteLength, constructor } = array;
  const packed = `B(A("${Buffer.from(buffer, byteOffset, byteLength).toString("base64")}"))`;
  const kind = constructor.name === "Uint8Array" ? "U" : constructor.name;
  return `new ${kind}(${array.some(Boolean) ? packed : array.length})`;
}

/** The shortest code for a typed array. Most of a font is -1, and its last glyph lies far from the rest. */
function arrayCode(array: Uint8Array): string {
  const isSet = (value: number) => value !== -1;
  const last = array.findLastIndex(isSet);
  const from = array.findIndex(isSet);
  const rest = array.subarray(from, array.subarray(0, last).findLastIndex(isSet) + 1);
  const blank = `_=new ${array.constructor.name}(${array.length}).fill(-1)`;
  return shortest(
    wholeArrayCode(array), `(${blank},_.set(${wholeArrayCode(rest)},${from}),_[${last}]=${array[last]},_)`,
  );
}

/** A function body that returns the compiled panel. Each typed array is made once, however often it is held. */
export function compiledPanelCode(panel: Panel, { unread, marks }: Fit = { unread: [], marks: {} }): string {
  const arrays = new Map<object, string>();
  const write = (value: unknown): string => {
    if (types.isTypedArray(value)) {
      if (!arrays.has(value)) arrays.set(value, `_${arrays.size}`);
      return arrays.get(value) as string;
    }
    // An array's holes stay holes. Espruino can pass over them only inside a block.
    if (Array.isArray(value)) return `[${value.map(write).join()}]`;
    if (typeof value !== "object" || value === null) return value === undefined ? "undefined" : literal(value);
    const members = Object.entries(value).filter(([key]) => !unread.includes(key));
    return `{${members.map(([key, item]) => `${keyCode(key)}:${write(item)}`).join()}}`;
  };
  const result = write({ ...compilePanel(panel), ...marks });
  const declarations = [...arrays].map(([array, name]) => `${name}=${arrayCode(array as Uint8Array)}`);
  return `var ${UNPACKERS},${declarations.join()};return ${result}`;
}
