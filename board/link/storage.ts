// The board's Storage, over the link.
import { crc32 } from "node:zlib";
import { literal } from "../espruino/literal";
import type { Files } from "../espruino/names";
import { fileBytes } from "../espruino/room";
import { storageWrites } from "../espruino/storage";
import { UserError } from "../host/errors";
import type { Link } from "./link";

export type Progress = (sent: number, total: number) => void;

const STORAGE = 'require("Storage")';
/** In bytes: the largest file that is moved by way of the board's RAM. */
const LARGEST_MOVED = 2048;

/** The files' names, in the order in which they lie. Those of `Storage.open` are left out. */
export function listFiles(link: Link): Promise<string[]> {
  return link.run<string[]>(`${STORAGE}.list(undefined,{sf:false})`);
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

function lengthOf(link: Link, name: string): Promise<number> {
  return link.run<number>(`(${STORAGE}.read(${literal(name)})||"").length`);
}

export interface Room {
  /** The size of Storage, in bytes. */
  total: number;
  /** What is free once the files that were asked about are gone. */
  free: number;
}

/** Undefined if the board cannot tell. */
export async function roomFor(link: Link, names: string[]): Promise<Room | undefined> {
  const stats = await link.run<{ totalBytes: number; fileBytes: number } | undefined>(
    `${STORAGE}.getStats&&${STORAGE}.getStats()`,
  );
  if (!stats) return undefined;
  let free = stats.totalBytes - stats.fileBytes;
  for (const name of new Set(names)) {
    const length = await lengthOf(link, name);
    if (length) free += fileBytes(length);
  }
  return { total: stats.totalBytes, free };
}

/** Stores and checks each file that is not there already. */
export async function storeChanged(link: Link, files: Files, progress: Progress): Promise<void> {
  const changed: Files = {};
  for (const [name, text] of Object.entries(files)) {
    if ((await checksumOf(link, name)) !== checksum(text)) changed[name] = text;
  }
  // Their old versions go first, since a full Storage has no room for both.
  await erase(link, Object.keys(changed));
  const writes = storageWrites(changed);
  const total = writes.reduce((sum, { bytes }) => sum + bytes, 0);
  let sent = 0;
  for (const { code, bytes } of writes) {
    await link.run(code);
    progress((sent += bytes), total);
  }
  for (const [name, text] of Object.entries(changed)) {
    if (((await checksumOf(link, name)) ?? checksum(text)) === checksum(text)) continue;
    await erase(link, [name]);
    throw new UserError(`${name} was damaged on its way to the board. Check the cable, and flash again.`);
  }
}

/**
 * On an ESP board, code that runs from Storage dies if compacting moves it. It stays put while no erased file lies
 * before it. So this moves small data files, which a program may write anew, behind the code, and closes the gaps.
 */
export async function settleCode(link: Link, code: string[]): Promise<void> {
  const names = await listFiles(link);
  const before = names.slice(0, names.findLastIndex(name => code.includes(name)));
  for (const name of before.filter(each => !code.includes(each) && !each.startsWith(".boot"))) {
    if ((await lengthOf(link, name)) > LARGEST_MOVED) continue;
    // One line, so that a cut link loses nothing. Only a file that differs is written anew, hence the two writes.
    await link.perform(`((s,n,d)=>{d=s.read(n).split("").join("");if(d&&s.getFree()>2*d.length+256){` +
      `s.write(n,d+" ");s.write(n,d)}})(${STORAGE},${literal(name)})`);
  }
  await link.perform(`${STORAGE}.compact()`);
}
