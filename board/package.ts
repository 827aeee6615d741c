// Builds the driver, the project's own programs and the type declarations. board/fresh.js runs it.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { messageOf } from "./host/errors";
import { saveFile } from "./host/files";
import { BOARD, FIRMWARE, ROOT } from "./host/paths";
import { compileOwn } from "./driver/source/programs";
import type { OwnProgram } from "./driver/prebuilt";
import type * as ReadyMade from "./payload/ready-made";
import { compileDriver } from "./driver/source/parts";
import { joinCompiler } from "./driver/join";

const PROGRAMS: Record<OwnProgram, string> = {
  app: "app/main.ts", pages: "app/pages.ts", mapper: "tools/mapper.ts", checker: "tools/checker.ts",
};

async function buildDriver(family: string, folder: string): Promise<void> {
  const { parts, whole } = await compileDriver(family);
  saveFile(path.join(folder, "parts.json"), JSON.stringify(parts));
  saveFile(path.join(folder, "whole.js"), whole);
  saveFile(path.join(folder, "compiler.js"), await joinCompiler(parts));
}

async function buildProgram(name: OwnProgram, folder: string): Promise<void> {
  const program = await compileOwn(path.join(FIRMWARE, PROGRAMS[name]), name === "app");
  saveFile(path.join(folder, "program.json"), JSON.stringify(program));
}

/** `make modules` */
async function buildModules(folder: string): Promise<void> {
  const modules = await (require("./payload/ready-made") as typeof ReadyMade).buildReadyMade();
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [name, text] of Object.entries(modules)) saveFile(path.join(folder, `${name}.js`), text);
}

function buildTypes(folder: string): void {
  const config: unknown = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile).config;
  ts.createProgram([path.join(BOARD, "index.ts")], {
    ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: BOARD,
    outDir: folder,
  }).emit();
}

/** Each part is followed by the folder that it goes to. */
async function build([part, folder, ...rest]: string[]): Promise<void> {
  if (part === "types") buildTypes(folder);
  else if (part === "modules") await buildModules(folder);
  else if (part in PROGRAMS) await buildProgram(part as OwnProgram, folder);
  else await buildDriver(part, folder);
  if (rest.length) await build(rest);
}

build(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
