// Builds what the package ships: the tools as JavaScript, their declarations, and the firmware. board/fresh.js runs it.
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
import { joinCompiler, joinWhole } from "./driver/join";

const PROGRAMS: Record<OwnProgram, string> = {
  app: "app/main.ts", pages: "app/pages.ts", mapper: "tools/mapper.ts", checker: "tools/checker.ts",
};

async function buildFirmware(folder: string): Promise<void> {
  const parts = await compileDriver(folder);
  saveFile(path.join(folder, "parts.json"), JSON.stringify(parts));
  saveFile(path.join(folder, "HT1621.js"), await joinWhole(parts));
  saveFile(path.join(folder, "compiler.js"), await joinCompiler(parts));
  for (const [name, file] of Object.entries(PROGRAMS)) {
    const program = await compileOwn(path.join(FIRMWARE, file), name === "app");
    saveFile(path.join(folder, `${name}.json`), JSON.stringify(program));
  }
}

/** `make modules` */
async function buildModules(folder: string): Promise<void> {
  const modules = await (require("./payload/ready-made") as typeof ReadyMade).buildReadyMade();
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [name, text] of Object.entries(modules)) saveFile(path.join(folder, `${name}.js`), text);
}

function configIn(folder: string): ts.ParsedCommandLine {
  return ts.parseJsonConfigFileContent(
    ts.readConfigFile(path.join(folder, "tsconfig.json"), ts.sys.readFile).config, ts.sys, folder,
  );
}

/** The browser loads the page's files as modules, one by one. */
function buildPage(folder: string): void {
  const source = path.join(BOARD, "web", "page");
  const { options: compilerOptions, fileNames } = configIn(source);
  for (const file of fileNames) {
    const { outputText } = ts.transpileModule(fs.readFileSync(file, "utf8"), { compilerOptions });
    saveFile(path.join(folder, `${path.parse(file).name}.js`), outputText);
  }
  for (const name of ["index.html", "style.css"]) fs.copyFileSync(path.join(source, name), path.join(folder, name));
}

function buildTools(folder: string): void {
  const config = configIn(ROOT);
  buildPage(path.join(folder, "web", "page"));
  const isForUsers = (file: string) => !/board\/(driver\/source\/|package\.ts)/.test(file);
  const options = {
    ...config.options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    stripInternal: true,
    rootDir: BOARD,
    outDir: folder,
  };
  ts.createProgram(config.fileNames.filter(isForUsers), options).emit();
}

async function main([part, folder]: string[]): Promise<void> {
  if (part === "firmware") await buildFirmware(folder);
  else if (part === "modules") await buildModules(folder);
  else buildTools(folder);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
