// The module "HT1621-profile".
import { types } from "node:util";
import vm from "node:vm";
import type { Panel } from "HT1621";
import type { Profile, Wiring } from "../config/profile";
import { messageOf, UserError } from "../host/errors";
import { dataFunctions } from "../espruino/data";
import { literal } from "../espruino/literal";
import { prebuilt } from "../driver/prebuilt";

let compileWithDriver: ((panel: Panel) => object) | undefined;

/** Runs the built driver's own compiler, so the result has the driver's shortened names. */
function compilePanel(panel: Panel): object {
  if (!compileWithDriver) {
    const context = vm.createContext({ atob, exports: {} });
    context.E = dataFunctions(context);
    vm.runInContext(prebuilt("compiler.js"), context);
    compileWithDriver = context.exports as (panel: Panel) => object;
  }
  try {
    return compileWithDriver(panel);
  } catch (error) {
    throw new UserError(messageOf(error));
  }
}

/** Short names for the built-ins that unpack the arrays. */
const UNPACKERS = "_,B=E.toArrayBuffer,A=atob,U=Uint8Array";

function shortest(...codes: string[]): string {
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
    const keyCode = (key: string) => (/^[\w$]+$/.test(key) ? key : literal(key));
    return `{${Object.entries(value).map(([key, item]) => `${keyCode(key)}:${write(item)}`).join()}}`;
  };
  const result = write(data);
  const declarations = [...arrays].map(([array, name]) => `${name}=${arrayCode(array as Uint8Array)}`);
  return `var ${UNPACKERS},${declarations.join()};return ${result}`;
}

const FIRST_CODE = 40;

const namesIn = (holder: object) => Object.keys(holder).join(" ");

/**
 * Code for a digit's segments or a panel's icons: if that is shorter, a string of positions and one of any unusual
 * names.
 */
function positionsCode(holder: object, usualNames: string): string {
  const entries = Object.entries(holder) as [string, unknown[]][];
  const plain = literal(holder).replace(/"([A-Za-z]\w*)":/g, "$1:");
  if (!entries.every(([name, [seg]]) => /^\w+$/.test(name) && typeof seg === "number")) return plain;
  const codes = entries.map(([, [seg, com]]) => `${String.fromCharCode(FIRST_CODE + Number(seg))}${Number(com)}`);
  return shortest(plain, `P("${codes.join("")}"${namesIn(holder) === usualNames ? "" : `,"${namesIn(holder)}"`})`);
}

const unpackPositions = (usualNames: string) =>
  `P=(p,n)=>{var o={};(n||"${usualNames}").split(" ` +
  `").forEach((k,i)=>o[k]=[p.charCodeAt(2*i)-${FIRST_CODE},+p[2*i+1]]);return o}`;

/**
 * A function body that returns the panel, without the keys that are for people. Its digits, rows and icons are built
 * only when read, since a large panel's take 500 variables, and are then kept in `r`. Until then it cannot have been
 * changed, and offers the driver its compiled form. Released Espruino's JSON.stringify skips getters, hence toJSON.
 */
function panelBody(panel: Panel): string {
  const { bias, commons, digits, rows, icons = {} } = panel;
  const usualNames = namesIn(digits[digits.length >> 1] ?? {});
  const codeOf = (holder: object) => positionsCode(holder, usualNames);
  const parts = { digits: `[${digits.map(codeOf).join()}]`, rows: rows && literal(rows), icons: codeOf(icons) };
  const accessors = Object.entries(parts).filter(([, code]) => code).map(([key, code]) =>
    `get ${key}(){return"${key}"in r?r.${key}:r.${key}=${code}},set ${key}(v){r.${key}=v}`);
  const isChanged =
    `Object.keys(r).length||this.commons!==${commons}||this.bias!==${literal(bias)}${rows ? "" : "||this.rows"}`;
  return `var r={},${unpackPositions(usualNames)};return ` +
    `Object.setPrototypeOf({bias:${literal(bias)},commons:${commons},${accessors.join()}},{` +
    "toJSON(){return Object.assign({},this)}," +
    `precompiled(){if(${isChanged})return;{${bodyReturning(compilePanel(panel))}}}})`;
}

/** The same, for a program that only ever hands its panel to `new Display`. */
function compiledPanelBody(panel: Panel): string {
  return `return{precompiled(){${bodyReturning(compilePanel(panel))}}}`;
}

/**
 * Pin names go in as code: the profile's schema allows only a letter and digits. CS comes first, as the driver expects.
 */
export function wiringCode(pins: Wiring): string {
  const lines = (["cs", "wr", "data", "rd", "irq"] as const).filter(line => pins[line]);
  return `{${lines.map(line => `${line}:${pins[line]}`).join()}}`;
}

export function buildProfile({ pins, options, piezo, panel }: Profile, { compiledOnly = false } = {}): string {
  const buzzer = piezo ? `pin:${piezo}` : "";
  const body = compiledOnly ? compiledPanelBody(panel) : panelBody(panel);
  return `exports={pins:${wiringCode(pins)},options:${literal(options)},buzzer:{${buzzer}},get panel(){${body}}};`;
}
