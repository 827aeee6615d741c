// The timer app must fit beside the whole driver. It is written for Espruino, so it is shrunk as the driver is, not
// lowered.
import path from "node:path";
import ts from "typescript";
import { FIRMWARE } from "../../host/paths";
import { bundle } from "../../program/bundle";
import { compile } from "../../program/compile";
import { inlineFunctions } from "../inline";
import { onTree, reshape, TO_VARS } from "../join";
import { shrink } from "../shrink";
import { checkOutput } from "../../espruino/syntax";
import { usageOf, type Usage } from "../../program/usage/usage";
import { privateNames } from "./private-names";

/** The members of `app` that are there at the REPL, beside those that share a name with the driver's. */
const PUBLIC = ["mode", "progress", "boot", "countdown", "stall"];

export async function compileApp(): Promise<{ code: string; usage: Usage }> {
  const entry = path.join(FIRMWARE, "app", "main.ts");
  const compiled = compile(entry, { target: ts.ScriptTarget.ES2015 });
  const { code: script } = await bundle(entry, compiled, { treeshake: false });
  const names = { privateNames: privateNames(compiled).filter(name => !PUBLIC.includes(name)), shortNames: {} };
  const code = await shrink(reshape(script, [onTree(inlineFunctions), TO_VARS]), names, false);
  checkOutput(code);
  return { code, usage: usageOf([compiled], []) };
}
