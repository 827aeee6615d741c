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
/** How many bytes of data files can wait in an ESP8266's RAM. */
const MOST_MOVED = 4096;

/** The files' names. Those of `Storage.open` are left out. */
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

async function writeAndCheck(link: Link, files: Files, progress: Progress): Promise<void> {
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

/**
 * On an ESP board, code that runs from Storage dies if compacting moves it. It stays put while no erased file lies
 * before it. So this stores it with no gaps, and in front of the small data files that a program may write anew.
 */
export async function storeInFront(link: Link, files: Files, progress: Progress): Promise<void> {
  await erase(link, Object.keys(files));
  const moved: string[] = [];
  let bytes = 0;
  for (const name of await listFiles(link)) {
    const length = await lengthOf(link, name);
    if (name.startsWith(".boot") || bytes + length > MOST_MOVED) continue;
    moved.push(name);
    bytes += length;
  }
  // The data waits in RAM while the code gets its place. That is one line, so a cut link loses nothing. It compacts
  // while Storage is at its emptiest, since Espruino's buffer for that can overrun an ESP8266's stack.
  const places = Object.entries(files).map(([name, text]) => `s.write(${literal(name)},"",0,${text.length || 1});`);
  await link.perform(`((s,n,d,i)=>{for(i in n)d[i]=(" "+s.read(n[i])).substr(1);for(i in n)s.erase(n[i]);s.compact();` +
    `try{${places.join("")}}finally{for(i in n)s.write(n[i],d[i])}})(${STORAGE},${literal(moved)},[])`);
  await writeAndCheck(link, files, progress);
}
