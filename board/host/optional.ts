// Packages whose native part npm counts as optional, and so may have left out.
import { createRequire } from "node:module";
import type * as Rollup from "rollup";
import { messageOf, UserError } from "./errors";

function missing(what: string, error: unknown): UserError {
  const name = /Cannot find module '?([^\s']*[^\s'.])/.exec(messageOf(error))?.[1];
  const cause = name
    ? `the package ${name}, which is not installed`
    : `a package that does not load (${messageOf(error).split("\n")[0]})`;
  return new UserError(`${what} needs ${cause}. Run "npm install --include=optional".`);
}

export function loadRollup(): typeof Rollup {
  try {
    return createRequire(__filename)("rollup") as typeof Rollup;
  } catch (error) {
    throw missing("Building", error);
  }
}

export interface SerialPorts {
  list(): Promise<{ path: string; vendorId?: string; productId?: string }[]>;
}

/** The espruino CLI's own copy. */
export function loadSerialPort(): SerialPorts {
  try {
    const fromCli = createRequire(require.resolve("espruino/package.json"));
    return (fromCli("serialport") as { SerialPort: SerialPorts }).SerialPort;
  } catch (error) {
    throw missing("A serial port", error);
  }
}
