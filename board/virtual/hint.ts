// Tells a name that only the virtual board lacks from a slip of the pen.
import fs from "node:fs";
import path from "node:path";
import { BUILT_IN_MODULES } from "../espruino/names";
import { FIRMWARE } from "../host/paths";

/** The types declare every name in Espruino's reference. A member's line is indented. */
function isDeclared(name: string, isMember: boolean): boolean {
  const own = ["espruino", "pins", "reference"].map(file => path.join(FIRMWARE, "types", `${file}.d.ts`));
  const declaration = new RegExp(isMember
    ? `^ +(export )?(function |const )?${name}[(:]`
    : `^declare (function|var|const|namespace) ${name}( \\{|[(:])|, ${name}: (any|Pin)[,;]`, "m");
  return [...own, require.resolve("@types/espruino/index.d.ts")].some(file =>
    declaration.test(fs.readFileSync(file, "utf8")));
}

/** What to add to the message of an error that a program has met, or "". */
export function stubsHint(message: string): string {
  const [, holder, name] = /(?:(\S+)\.)?(\w+) is not (?:defined|a function|a constructor)/.exec(message) ?? [];
  // A member of anything else, such as `chip.print`, is a slip.
  const isOfEspruino = !holder || holder === "require(...)" || (/^\w+$/.test(holder) && isDeclared(holder, false));
  const module = /Module "(.*)" not found/.exec(message)?.[1];
  const isEspruinos = name ? isOfEspruino && isDeclared(name, !!holder) : BUILT_IN_MODULES.includes(module ?? "");
  return isEspruinos
    ? ". The virtual board lacks this part of Espruino. If your board has it, give a stand-in with --stubs, " +
      "or in a test with `globals` or `modules`"
    : "";
}
