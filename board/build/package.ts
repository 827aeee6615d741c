// Builds what the package ships: the tools as JavaScript, their declarations, and the firmware. board/fresh.js runs it.
import path from "node:path";
import ts from "typescript";
import { messageOf } from "../errors";
import { saveFile } from "../files";
import { BOARD, FIRMWARE, ROOT } from "../paths";
import { bundleDriver } from "./driver/driver";
import { BOOT_FILE } from "./names";
import { buildProgram } from "./program";

async function buildFirmware(folder: string): Promise<void> {
  const driver = await bundleDriver();
  saveFile(path.join(folder, "compiler.js"), driver);
  saveFile(path.join(folder, "HT1621.js"), driver.replace(/,compile:[^}]*/, ""));
  for (const [name, source] of [["app.js", "app/main.ts"], ["mapper.js", "mapper.ts"]]) {
    saveFile(path.join(folder, name), (await buildProgram(path.join(FIRMWARE, source))).files[BOOT_FILE]);
  }
}

function buildTools(folder: string): void {
  const config = ts.parseJsonConfigFileContent(ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile).config, ts.sys, ROOT);
  const isForUsers = (file: string) => !/board\/build\/(driver\/|package\.ts)/.test(file);
  const options = { ...config.options, noEmit: false, noCheck: true, declaration: true, stripInternal: true, rootDir: BOARD, outDir: folder };
  ts.createProgram(config.fileNames.filter(isForUsers), options).emit();
}

async function main([part, folder]: string[]): Promise<void> {
  if (part === "firmware") await buildFirmware(folder);
  else buildTools(folder);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
