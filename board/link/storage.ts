// The board's Storage, over the link.
import { crc32 } from "node:zlib";
import { literal } from "../espruino/literal";
import type { Files } from "../espruino/names";
import { fileBytes } from "../espruino/room";
import { storageWrites } from "../espruino/storage";
import { UserError } from "../host/errors";
import type { Link } from "./link";

export type Progress = (sent: number, total: number) => void;

export const STORAGE = 'require("Storage")';
/** How many names one answer holds. A board with many files has no memory to send them all at once. */
const NAMES_AT_ONCE = 30;

/** The names of the plain files, or of those that `Storage.open` has made. */
export async function listFiles(link: Link, areLogs = false): Promise<string[]> {
  const names: string[] = [];
  for (let more = true; more; ) {
    const some = await link.run<string[]>(
      `${STORAGE}.list(undefined,{sf:${areLogs}}).slice(${names.length},${names.length + NAMES_AT_ONCE})`,
    );
    names.push(...some);
    more = some.length === NAMES_AT_ONCE;
  }
  return names;
}

export function readFile(link: Link, name: string): Promise<string> {
  return link.run<string>(`${STORAGE}.read(${literal(name)})`);
}

export async function erase(link: Link, names: string[]): Promise<void> {
  for (const name of names) await link.run(`${STORAGE}.erase(${literal(name)})`);
}

/** Undefined if the board cannot tell. */
export async function checksumOf(link: Link, name: string): Promise<number | undefined> {
  const sum = await link.run<number | undefined>(`E.CRC32&&E.CRC32(${STORAGE}.read(${literal(name)})||"")`);
  return sum === undefined ? undefined : sum >>> 0;
}

export function checksum(text: string): number {
  return crc32(Buffer.from(text, "latin1"));
}

export function lengthOf(link: Link, name: string): Promise<number> {
  return link.run<number>(`(${STORAGE}.read(${literal(name)})||"").length`);
}

export interface Room {
  /** The size of Storage, in bytes. */
  total: number;
  /** What is free once the files that were asked about are gone. */
  free: number;
  /** What can be written before Espruino compacts Storage, which moves every file. */
  unused: number;
}

/** Undefined if the board cannot tell. */
export async function roomFor(link: Link, names: string[]): Promise<Room | undefined> {
  const stats = await link.run<{ totalBytes: number; fileBytes: number; freeBytes: number } | undefined>(
    `${STORAGE}.getStats&&${STORAGE}.getStats()`,
  );
  if (!stats) return undefined;
  let free = stats.totalBytes - stats.fileBytes;
  for (const name of new Set(names)) {
    const length = await lengthOf(link, name);
    if (length) free += fileBytes(length);
  }
  return { total: stats.totalBytes, free, unused: stats.freeBytes };
}

export async function writeAndCheck(link: Link, files: Files, progress: Progress): Promise<void> {
  const writes = storageWrites(files);
  const total = writes.reduce((sum, { bytes }) => sum + bytes, 0);
  let sent = 0;
  for (const { code, bytes } of writes) {
    await link.run(code);
    progress((sent += bytes), total);
  }
  for (const [name, text] of Object.entries(files)) {
    if (((await checksumOf(link, name)) ?? checksum(text)) === checksum(text)) continue;
    await erase(link, [name]);
    throw new UserError(`${name} was damaged on its way to the board. Check the cable, and flash again.`);
  }
}

/** Stores each file that is not there already. */
export async function storeChanged(link: Link, files: Files, progress: Progress): Promise<void> {
  const changed: Files = {};
  for (const [name, text] of Object.entries(files)) {
    if ((await checksumOf(link, name)) !== checksum(text)) changed[name] = text;
  }
  // Their old versions go first, since a full Storage has no room for both.
  await erase(link, Object.keys(changed));
  await writeAndCheck(link, changed, progress);
}
