// @part checks
// Argument checks. Each message names the argument and what is allowed.
import { isArray } from "./natives";

/** Throws a sentence, which ends with what is `allowed` if that is given. The driver's own frames, which are minified, are left out of the trace. */
export function fail(sentence: string, allowed?: string): never {
  const error = new Error(`HT1621: ${sentence}${allowed ? " must be " + allowed : ""}.`);
  const frames = `\n${error.stack}`.split("\n    at ");
  let trace = frames.shift()!;
  for (const frame of frames) if (!frame.includes("HT1621:")) trace += "\n    at " + frame;
  error.stack = trace.substr(1);
  throw error;
}

/** Throws "`name` must be `allowed`". @inline */
export function refuse(name: string, allowed: string): never {
  return fail(name, allowed);
}

export function checkWhole(value: unknown, name: string, min: number, max: number): number {
  if (typeof value == "number" && value >= min && value <= max && !(value % 1)) return value;
  refuse(name, `a whole number from ${min} to ${max}`);
}

export function checkNumber(value: unknown, name: string, min: number, max: number): number {
  if (typeof value == "number" && value >= min && value <= max) return value;
  refuse(name, `a number from ${min} to ${max}`);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value != "function") refuse(name, "a function");
}

/** The index of the value among the choices. */
export function choose<T>(value: T, name: string, choices: T[]): number {
  const index = choices.indexOf(value);
  // Espruino's indexOf takes "2000" for 2000.
  if (index < 0 || choices[index] !== value) refuse(name, "one of " + JSON.stringify(choices));
  return index;
}

/** Copies what is given over `defaults`, whose keys are the only ones allowed. */
export function checkOptions<T extends object>(given: Partial<T> | undefined, name: string, defaults: T): T {
  const keys = Object.keys(defaults);
  const rule = "an object with keys among " + keys.join(", ");
  if (given === undefined) return defaults;
  if (!given || typeof given != "object" || isArray(given)) refuse(name, rule);
  for (const key in given) {
    if (!keys.includes(key)) refuse(name, `${rule}, not ${key}`);
    if (given[key] !== undefined) defaults[key] = given[key];
  }
  return defaults;
}

/** A Pin, from a Pin or its number, that is not among `taken`. */
export function checkPin(value: unknown, name: string, taken: object): Pin {
  // For a pin that the board lacks, Espruino's constructor gives an object that is no Pin.
  const pin: unknown = (value instanceof Pin || typeof value == "number") && new Pin(value);
  if (!(pin instanceof Pin) || +pin !== +(value as Pin)) refuse(name, "a pin of this board");
  for (const line in taken) if (+taken[line as keyof object] == +pin) refuse(name, "another pin than " + line);
  return pin;
}
