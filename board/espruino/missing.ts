// The built-ins of ES2015 and later that Espruino lacks. `make test-espruino` checks the lists.

export const MISSING_GLOBALS = [
  "RangeError", "EvalError", "URIError", "Map", "Set", "WeakMap", "WeakSet", "Symbol", "Proxy", "Reflect", "Intl",
  "BigInt", "encodeURI", "decodeURI", "escape", "unescape",
];

/** By the class that would hold them. */
export const MISSING_STATICS: Record<string, string[]> = {
  Object: ["freeze", "isFrozen", "seal", "isSealed", "preventExtensions", "isExtensible", "is", "getOwnPropertySymbols", "hasOwn"],
  Array: ["from", "of"],
  Uint8Array: ["from", "of"],
  Number: ["isInteger", "isSafeInteger", "isFinite", "isNaN", "parseFloat", "parseInt", "EPSILON", "MAX_SAFE_INTEGER", "MIN_SAFE_INTEGER"],
  Math: ["trunc", "log10", "log2", "log1p", "expm1", "cbrt", "hypot", "fround", "imul", "clz32", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"],
  String: ["fromCodePoint", "raw"],
  Promise: ["race", "allSettled", "any"],
  Date: ["UTC"],
};

const DATE_PARTS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"];

export const MISSING_METHODS: Record<string, string[]> = {
  Array: ["copyWithin", "entries", "keys", "values", "lastIndexOf", "reduceRight", "flat", "flatMap", "at", "findLast", "findLastIndex", "toLocaleString"],
  Uint8Array: ["copyWithin", "entries", "keys", "values", "lastIndexOf", "reduceRight", "at", "findLast", "findLastIndex"],
  String: ["codePointAt", "localeCompare", "normalize", "search", "trimStart", "trimEnd", "at", "matchAll", "toLocaleLowerCase", "toLocaleUpperCase"],
  Number: ["toPrecision", "toExponential"],
  Promise: ["finally"],
  Date: [...DATE_PARTS.map(part => `setUTC${part}`), "toDateString", "toTimeString", "toLocaleDateString", "toLocaleTimeString"],
};

/** Later releases have these, but 2v19 does not. */
export const RECENT_METHODS: Record<string, string[]> = {
  Uint8Array: ["every", "some"],
  String: ["replaceAll"],
  Date: [...DATE_PARTS, "Day"].map(part => `getUTC${part}`),
};
