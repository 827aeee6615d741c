// Argument checks. Each message names the argument and what is allowed.
import { fail, refuse } from "./fail";
import { isArray } from "../natives";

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
