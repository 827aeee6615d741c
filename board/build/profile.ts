// The module "HT1621-profile".
import { types } from "node:util";
import vm from "node:vm";
import type { Panel } from "HT1621";
import type { Profile } from "../config/profile";
import { messageOf, UserError } from "../errors";
import { dataFunctions } from "../virtual/data";
import { literal } from "./literal";
import { prebuilt } from "./prebuilt";

let compileWithDriver: ((panel: Panel) => object) | undefined;

/** Runs the built driver's own compiler, so the result has the driver's shortened names. */
function compilePanel(panel: Panel): object {
  if (!compileWithDriver) {
    const context = vm.createContext({ atob, exports: {} });
    context.E = dataFunctions(context);
    vm.runInContext(prebuilt("compiler.js"), context);
    compileWithDriver = (context.exports as { compile: (panel: Panel) => object }).compile;
  }
  try {
    return compileWithDriver(panel);
  } catch (error) {
    throw new UserError(messageOf(error));
  }
}

/** A function body that returns a copy of `data`. Each typed array is made once, however often the data holds it. */
function bodyReturning(data: object): string {
  const arrays = new Map<object, string>();
  const write = (value: unknown): string => {
    if (types.isTypedArray(value)) {
      if (!arrays.has(value)) arrays.set(value, `_${arrays.size}`);
      return arrays.get(value) as string;
    }
    // An array's holes stay holes. Espruino can pass over them only inside a block.
    if (Array.isArray(value)) return `[${value.map(write).join()}]`;
    if (typeof value !== "object" || value === null) return value === undefined ? "undefined" : literal(value);
    return `{${Object.entries(value).map(([key, item]) => `${/^[\w$]+$/.test(key) ? key : literal(key)}:${write(item)}`).join()}}`;
  };
  const result = write(data);
  const declarations = [...arrays].map(([array, name]) => {
    const { buffer, byteOffset, byteLength, constructor } = array as Uint8Array;
    const bytes = byteLength ? `E.toArrayBuffer(atob("${Buffer.from(buffer, byteOffset, byteLength).toString("base64")}"))` : "0";
    return `${name}=new ${constructor.name}(${bytes})`;
  });
  return `var ${declarations.join()};return ${result}`;
}

/**
 * A function body that returns the panel, without the keys that are for people. Its digits, rows and icons are built
 * only when read, since a large panel's take 500 variables. Until then it cannot have been changed, and offers the
 * driver its compiled form. Released Espruino's JSON.stringify skips getters, hence toJSON.
 */
function panelBody(panel: Panel): string {
  const bare = (value: unknown) => literal(value).replace(/"(\w+)":/g, "$1:");
  const parts = { digits: bare(panel.digits), ...(panel.rows && { rows: literal(panel.rows) }), icons: literal(panel.icons ?? {}) };
  const accessors = Object.keys(parts).map(key =>
    `get ${key}(){return "${key}" in read?read.${key}:read.${key}=build.${key}()},set ${key}(value){read.${key}=value}`);
  return `var read={},build={${Object.entries(parts).map(([key, code]) => `${key}:function(){return ${code}}`).join()}};` +
    `return Object.setPrototypeOf({bias:${literal(panel.bias)},commons:${panel.commons},${accessors.join()}},{` +
    "toJSON:function(){return Object.assign({},this)}," +
    `precompiled:function(){if(Object.keys(read).length||this.commons!==${panel.commons}||this.bias!==${literal(panel.bias)}${panel.rows ? "" : "||this.rows"})return;` +
    `{${bodyReturning(compilePanel(panel))}}}})`;
}

/** Pin names go in as code: the profile's schema allows only a letter and digits. */
export function buildProfile({ pins, options, piezo, panel }: Profile): string {
  const wiring = Object.entries(pins).map(([line, pin]) => `${line}:${pin}`).join();
  const buzzer = piezo ? `pin:${piezo}` : "";
  return `exports={pins:{${wiring}},options:${literal(options)},buzzer:{${buzzer}},get panel(){${panelBody(panel)}}};`;
}
