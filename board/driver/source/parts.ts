// Compiles the driver's source into the parts that join.ts puts together. Only a clone runs this: the package holds its
// result.
import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import ts from "typescript";
import { FIRMWARE } from "../../host/paths";
import { compile } from "../../program/compile";
import { typedTable } from "../lists";
import { joinWhole, type Parts } from "../join";
import { shortNameOf, shrink } from "../shrink";
import { assetModule } from "./assets";
import { checkMarks } from "./marks";
import { privateNames } from "./private-names";

/** Stands for the checksum until that is known. No other number in the driver is like it. */
const UNSIGNED = 1987654321;

/** Terser hands its names out in order, so it is first shown the members by how often the whole driver uses each. */
async function chooseShortNames(parts: Parts): Promise<void> {
  const trial = { ...parts, shortNames: {} };
  const words = (await joinWhole(trial)).match(/(?<=\.)[A-Za-z_$][\w$]*/g) ?? [];
  const uses = (name: string) => words.filter(word => word === shortNameOf(name, trial)).length;
  const ranked = parts.privateNames.toSorted((a, b) => uses(b) - uses(a));
  // Terser keeps clear of the names that it sees, so it sees those that the driver spells out too.
  const others = words.filter(word => !ranked.some(name => shortNameOf(name, trial) === word));
  await shrink(`use(o => [${[...ranked, ...new Set(others)].map(name => `o.${name}`).join()}]);`, parts);
}

/** `family` names a file in firmware/families/. */
export async function compileDriver(family: string): Promise<{ parts: Parts; whole: string }> {
  const entry = path.join(FIRMWARE, "typed-table.ts");
  let names: string[] = [];
  const compiled = compile(entry, {
    target: ts.ScriptTarget.ES2015,
    standIns: {
      [entry]: typedTable(),
      [path.join(FIRMWARE, "family.ts")]: `export * from "./families/${family.toLowerCase()}";`,
    },
    rewriteFor(program) {
      const found = privateNames(program);
      names = found.names;
      return found.rewrite;
    },
  });
  compiled.sources.forEach(checkMarks);
  compiled.modules.delete(entry);

  const modules: Parts["modules"] = {};
  const add = (file: string, code: string) => (modules[path.relative(FIRMWARE, file).split(path.sep).join("/")] = code);
  for (const [file, { code }] of compiled.modules) add(file.replace(/\.ts$/, ""), code);
  for (const name of fs.readdirSync(FIRMWARE, { recursive: true, encoding: "utf8" }).sort()) {
    const code = assetModule(path.join(FIRMWARE, name), compiled.program);
    if (code) add(path.join(FIRMWARE, name), code);
  }

  const parts: Parts = { modules, privateNames: names, shortNames: {}, build: UNSIGNED };
  await chooseShortNames(parts);
  const unsigned = await joinWhole(parts);
  parts.build = crc32(unsigned) >>> 1;
  return { parts, whole: unsigned.replaceAll(String(UNSIGNED), String(parts.build)) };
}
