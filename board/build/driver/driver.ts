// Builds dist/HT1621.js. It needs the development packages, so the published package holds its result.
import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import { parseSync, transformSync, types as t, type PluginItem } from "@babel/core";
import ts from "typescript";
import { FIRMWARE } from "../../paths";
import { bundle } from "../bundle";
import { compile } from "../compile";
import { checkOutput } from "../output";
import { assetModule } from "./assets";
import { inlineFunctions, isMarked } from "./inline";
import { wrapParts } from "./parts";
import { privateNames } from "./private-names";
import { shrink } from "./shrink";

/** Stands for BUILD until the checksum is known. */
const UNSIGNED = "00000000";

/** One self-contained Espruino module, with every private name shortened. */
export async function bundleDriver(): Promise<string> {
  const entry = path.join(FIRMWARE, "index.ts");
  const compiled = compile(entry, { target: ts.ScriptTarget.ES2015 });
  const chunk = await bundle(entry, compiled, { treeshake: true, loadOther: assetModule });

  const quick = new Set<string>();
  const parts = new Map<string, string>();
  for (const [file, { code }] of Object.entries(chunk.modules)) {
    const part = /^\/\/ @part (\w+)/.exec(fs.readFileSync(file, "utf8"))?.[1];
    for (const node of parseSync(code ?? "", { configFile: false })?.program.body ?? []) {
      if (!t.isFunctionDeclaration(node) || !node.id) continue;
      if (isMarked(node, "@quick")) quick.add(node.id.name);
      if (part) parts.set(node.id.name, part);
    }
  }

  const steps: PluginItem[] = [
    { visitor: { Program: inlineFunctions } },
    { visitor: { Program: program => wrapParts(program, parts, quick) } },
    // On Espruino each block with a let or a const makes a scope, which takes time.
    [require.resolve("@babel/plugin-transform-block-scoping"), { throwIfClosureRequired: true }],
  ];
  const reshaped = steps.reduce<string>(
    (code, step) => transformSync(code, { configFile: false, comments: false, sourceType: "script", plugins: [step] })?.code ?? "",
    chunk.code.replace("module.exports =", "exports ="),
  );

  const code = await shrink(reshaped.replace(/\bBUILD\b/g, `"${UNSIGNED}"`), privateNames(compiled));
  checkOutput(code);
  return code.replaceAll(`"${UNSIGNED}"`, `"${crc32(code).toString(16).padStart(8, "0")}"`);
}
