// Argument checks. Each message names the argument and what is allowed.
import { isArray } from "./natives";

export function check(ok: unknown, name: string, allowed: string): asserts ok {
  if (!ok) throw new Error(`HT1621: ${name} must be ${allowed}`);
}

/** A whole number in the range, or with `fraction` any number in it. */
export function checkRange(value: unknown, name: string, min: number, max: number, fraction?: 1): number {
  check(
    typeof value == "number" && value >= min && value <= max && (fraction || !(value % 1)),
    name,
    `a ${fraction ? "" : "whole "}number from ${min} to ${max}`,
  );
  return value;
}

export function checkFunction(value: unknown, name: string, optional?: 1): void {
  check(typeof value == "function" || (optional && value === undefined), name, "a function");
}

/** The index of the value among the choices; -1 for an optional value that is undefined. */
export function choose<T>(value: T, name: string, choices: T[], optional?: 1): number {
  if (optional && value === undefined) return -1;
  // Espruino's indexOf would take "2000" for 2000.
  const index = choices.findIndex(choice => choice === value);
  check(index >= 0, name, "one of " + JSON.stringify(choices));
  return index;
}

/** A copy of an options object, with `defaults` for what is undefined. `keys` lists the allowed keys as "a, b". */
export function checkOptions<T extends object, Key extends keyof T = never>(
  given: T | undefined,
  name: string,
  keys: string,
  defaults: Record<Key, unknown> & NoInfer<Partial<T>>,
): T & Required<Pick<T, Key>> {
  const allowed = "an object with keys among " + keys;
  check(given === undefined || (given && typeof given == "object" && !isArray(given)), name, allowed);
  const options = defaults as unknown as T;
  for (const key in given || {}) {
    check(keys.split(", ").includes(key), name, allowed + ", not " + key);
    if (given![key as keyof T] !== undefined) options[key as keyof T] = given![key as keyof T];
  }
  return options as T & Required<Pick<T, Key>>;
}

/** A Pin, from a Pin or its number, that is not among `taken`. */
export function checkPin(value: unknown, name: string, taken: object): Pin {
  // For a pin that the board lacks, Espruino's constructor gives an object that is no Pin.
  const pin: unknown = new Pin(value);
  check(pin instanceof Pin && +pin === +(value as Pin) && (value instanceof Pin || typeof value == "number"), name, "a pin of this board");
  for (const line in taken) check(+taken[line as keyof object] != +pin, name, "another pin than " + line);
  return pin;
}
