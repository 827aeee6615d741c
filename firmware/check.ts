// Argument checks. Each message names the argument and what is allowed.

export function fail(message: string): never {
  throw new Error("HT1621: " + message);
}

export function check(ok: unknown, name: string, allowed: string): asserts ok {
  if (!ok) fail(name + " must be " + allowed);
}

export function checkWhole(value: unknown, name: string, min: number, max: number): void {
  const number = value as number;
  check((number | 0) === number && number >= min && number <= max, name, `a whole number from ${min} to ${max}`);
}

export function checkNumber(value: unknown, name: string, min: number, max: number): void {
  check(typeof value == "number" && value >= min && value <= max, name, `a number from ${min} to ${max}`);
}

export function checkFunction(value: unknown, name: string, optional?: boolean): void {
  check(typeof value == "function" || (optional && value === undefined), name, "a function");
}

/** The index of the value among the choices, or `absent` (if one is given) for undefined. */
export function choose<T>(value: T | undefined, name: string, choices: T[], absent?: number): number {
  if (value === undefined && absent !== undefined) return absent;
  // indexOf would match "2000" to 2000: Espruino's compares loosely.
  const index = choices.findIndex(choice => choice === value);
  check(index >= 0, name, "one of " + JSON.stringify(choices));
  return index;
}

/** An options object, or an empty one for undefined. `keys` lists the allowed keys as "a, b, c". */
export function checkOptions<T extends object>(options: T | undefined, name: string, keys: string): T {
  if (options === undefined) return {} as T;
  const allowed = "an object with keys among " + keys;
  check(options && typeof options == "object" && !Array.isArray(options), name, allowed);
  for (const key in options) check(keys.split(", ").includes(key), name, allowed + ", not " + key);
  return options;
}

/** A Pin, from a Pin or its number. */
export function checkPin(value: unknown, name: string): Pin {
  // For a pin that the board lacks, Espruino's constructor gives an object that is no Pin.
  const pin: unknown = typeof value == "number" || value instanceof Pin ? new Pin(value) : value;
  check(pin instanceof Pin && Number(pin) === Number(value), name, "a pin of this board");
  return pin;
}
