// The source maps of flashed programs, kept on the host so that `repl` can name files and lines later.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { crc32 } from "node:zlib";
import { BOOT_FILE } from "../espruino/names";
import type { SourceMaps } from "../program/places";
import { saveFile } from "../host/files";
import type { Link } from "./link";

const KEPT = 30;

function folder(): string {
  return path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "espruino-ht1621");
}

/** The boot file's checksum finds them again. */
export function rememberMaps(bootFile: string, maps: SourceMaps): void {
  try {
    saveFile(path.join(folder(), `${crc32(Buffer.from(bootFile, "latin1"))}.json`), JSON.stringify(maps));
    const files = fs.readdirSync(folder()).map(name => path.join(folder(), name));
    files.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs).slice(KEPT).forEach(file => fs.rmSync(file));
  } catch {
    // Without a cache, `repl` shows the board's own places.
  }
}

/** The maps of the program that is on the board, if it was flashed from here. */
export async function recallMaps(link: Link): Promise<SourceMaps> {
  const sum = await link.run<number | undefined>(`E.CRC32&&E.CRC32(require("Storage").read("${BOOT_FILE}")||"")`);
  try {
    return JSON.parse(fs.readFileSync(path.join(folder(), `${Number(sum) >>> 0}.json`), "utf8")) as SourceMaps;
  } catch {
    return {};
  }
}
