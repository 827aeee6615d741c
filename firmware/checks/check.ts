// Argument checks. Each message names the argument and what is allowed.
import { isArray } from "../natives";
import { fail, refuse } from "./fail";

export function checkWhole(value: unknown, name: string, min: number, max: number): number {
  if (typeof value == "number" && value >= min && value <= max && !(value % 1)) return value;
  refuse(name, `a whole number from ${min} to ${max}`);
}

export function checkNumber(value: unknown, name: string, min: number, max: number): number {
  if (typeof value == "number" && value >= min && value <= max) return value;
  refuse(name, `a number from ${min} to ${max}`);
}

/** For a call that a loop may make. It loads no function unless the value is wrong. @inline */
export function checkInterval(ms: number, name: string): void {
  if (E.clip(ms, 20, 864e5) !== ms) checkNumber(ms, name, 20, 864e5);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value != "function") refuse(name, "a function");
}

/** Refuses an argument after a method's last. A watch adds its event to a callback's arguments, so that passes. */
export function checkNoMore(extra: unknown, advice: string): void {
  const isWatchEvent = !!extra && typeof (extra as { time?: unknown }).time == "number";
  if (extra !== undefined && !isWatchEvent) fail(advice + "; use lcd.field([2, 3]).blink(500) or blinkIcon()");
}

/** The index of the value among the choices. */
export function choose<T>(value: T, name: string, choices: T[]): number {
  const index = choices.indexOf(value);
  // Espruino's indexOf takes "2000" for 2000.
  if (index < 0 || choices[index] !== value) refuse(name, "one of " + JSON.stringify(choices));
  return index;
}

/**
 * Copies what is given over `defaults`, whose keys are the only ones allowed.
 * Where a default is true or false, so must the option be.
 */
export function checkOptions<T extends object>(given: Partial<T> | undefined, name: string, defaults: T): T {
  const keys = Object.keys(defaults);
  const rule = "an object with keys among " + keys.join(", ");
  if (given === undefined) return defaults;
  if (!given || typeof given != "object" || isArray(given)) refuse(name, rule);
  for (const key in given) {
    if (!keys.includes(key)) refuse(name, `${rule}, not ${key}`);
    const value = given[key];
    if (value === undefined) continue;
    if (typeof defaults[key] == "boolean") choose<unknown>(value, key, [true, false]);
    defaults[key] = value;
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

/** A small build says this in place of the checks and the compiler that the host has run for it. */
export function refuseForeign(name: string): never {
  return refuse(name, "the profile's own, in this small build");
}

/** `checked` has each option of the profile, as its name followed by its value. @inline */
export function checkProfileOptions(options: Record<string, string | number> | undefined, checked: string[]): void {
  for (const key in options) if (options[key] && !checked.includes(key + options[key])) refuseForeign(key);
}
