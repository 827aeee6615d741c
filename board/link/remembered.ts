// The source maps of flashed programs, kept on the host so that `repl` can name files and lines later.
import { BOOT_FILE } from "../espruino/names";
import { recall, remember } from "../host/cache";
import type { SourceMaps } from "../program/places";
import type { Link } from "./link";
import { checksum, checksumOf } from "./storage";

/** The boot file's checksum finds them again. They lie at the top of the cache, where each release has kept them. */
export function rememberMaps(bootFile: string, maps: SourceMaps): void {
  remember("", String(checksum(bootFile)), maps);
}

/** The maps of the program that is on the board, if it was flashed from here. */
export async function recallMaps(link: Link): Promise<SourceMaps> {
  return recall<SourceMaps>("", String(await checksumOf(link, BOOT_FILE))) ?? {};
}
