// The source maps of flashed programs, kept on the host so that `repl` can name files and lines later.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { BOOT_FILE } from "../espruino/names";
import type { SourceMaps } from "../program/places";
import { saveFile } from "../host/files";
import type { Link } from "./link";
import { checksum, checksumOf } from "./storage";

const KEPT = 30;

function folder(): string {
  return path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "espruino-ht1621");
}

/** The boot file's checksum finds them again. */
export function rememberMaps(bootFile: string, maps: SourceMaps): void {
  try {
    saveFile(path.join(folder(), `${checksum(bootFile)}.json`), JSON.stringify(maps));
    const files = fs.readdirSync(folder()).map(name => path.join(folder(), name));
    files.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs).slice(KEPT).forEach(file => fs.rmSync(file));
  } catch {
    // Without a cache, `repl` shows the board's own places.
  }
}

/** The maps of the program that is on the board, if it was flashed from here. */
export async function recallMaps(link: Link): Promise<SourceMaps> {
  const sum = await checksumOf(link, BOOT_FILE);
  try {
    return JSON.parse(fs.readFileSync(path.join(folder(), `${sum}.json`), "utf8")) as SourceMaps;
  } catch {
    return {};
  }
}
