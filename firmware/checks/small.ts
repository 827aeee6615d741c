// What a small build does in place of the checks and the compiler that the host has run for it.
import { refuse } from "./fail";

export function refuseForeign(name: string): never {
  return refuse(name, "the profile's own, in this small build");
}

/** `checked` has each option of the profile, as its name followed by its value. @inline */
export function checkProfileOptions(options: Record<string, string | number> | undefined, checked: string[]): void {
  for (const key in options) if (options[key] && !checked.includes(key + options[key])) refuseForeign(key);
}
