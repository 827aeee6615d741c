// The project's own programs must fit beside the driver. They are written for Espruino, so they are shrunk as the driver
// is, not lowered.
import ts from "typescript";
import { bundle } from "../../program/bundle";
import { compile } from "../../program/compile";
import { inlineFunctions } from "../inline";
import { onTree, reshape, TO_VARS } from "../join";
import { shrink } from "../shrink";
import { checkOutput } from "../../espruino/syntax";
import { usageOf, type Usage } from "../../program/usage/usage";
import { checkMarks } from "./marks";
import { privateNames } from "./private-names";

/** The members of `app` that are there at the REPL, beside those that share a name with the driver's. */
const PUBLIC = ["mode", "progress", "boot", "countdown", "stall"];

export async function compileOwn(entry: string, isApp: boolean): Promise<{ code: string; usage: Usage }> {
  const compiled = compile(entry, { target: ts.ScriptTarget.ES2015 });
  compiled.sources.forEach(checkMarks);
  const { code: script } = await bundle(entry, compiled);
  // The host calls a tool's members by name.
  const hidden = isApp ? privateNames(compiled.program).names.filter(name => !PUBLIC.includes(name)) : [];
  const names = { privateNames: hidden, shortNames: {} };
  const code = await shrink(reshape(script, [onTree(inlineFunctions), TO_VARS]), names, false);
  checkOutput(code);
  return { code, usage: usageOf([compiled], []) };
}
