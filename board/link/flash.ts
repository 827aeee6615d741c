import { setTimeout as sleep } from "node:timers/promises";
import { crc32 } from "node:zlib";
import { BOOT_FILE, type Files } from "../espruino/names";
import { explainTrace, type SourceMaps } from "../program/places";
import { fileBytes, STARTED, storedBootFile } from "../espruino/room";
import { messageOf, UserError } from "../host/errors";
import type { Link } from "./link";
import { storageWrites } from "../espruino/storage";
import { checkRelease } from "./survey";

export type Progress = (sent: number, total: number) => void;

/** How long a started program is watched for an exception from its first timers, in ms. */
const PROBATION = 1500;

/** Stops the board's program without touching Storage. */
async function halt(link: Link): Promise<void> {
  await link.restart("reset");
  // A program may have armed the microcontroller's watchdog, which outlives reset().
  await link.run("if(E.kickWatchdog)setInterval(E.kickWatchdog,20)");
}

async function holds(link: Link, name: string, text: string): Promise<boolean | undefined> {
  const sum = await link.run<number | undefined>(`E.CRC32&&E.CRC32(require("Storage").read("${name}")||"")`);
  return sum === undefined ? undefined : sum >>> 0 === crc32(Buffer.from(text, "latin1"));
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
    'require("Storage").getStats&&require("Storage").getStats()',
  );
  if (!stats) return undefined;
  let free = stats.totalBytes - stats.fileBytes;
  for (const name of names) {
    const length = await link.run<number>(`(require("Storage").read("${name}")||"").length`);
    if (length) free += fileBytes(length);
  }
  return { total: stats.totalBytes, free };
}

async function checkRoom(link: Link, files: Files): Promise<void> {
  const room = (await roomFor(link, Object.keys(files)))?.free ?? Infinity;
  const needed = Object.values(files).reduce((sum, text) => sum + fileBytes(text.length), 0);
  if (needed > room) {
    throw new UserError(
      `The firmware takes ${needed} bytes, and the board's Storage has room for ${room}. Nothing was changed.`,
    );
  }
}

/** Stops the board's program, and stores and checks each file that is not there already. */
async function storeChanged(link: Link, files: Files, progress: Progress): Promise<void> {
  await halt(link);
  const changed: Files = {};
  for (const [name, text] of Object.entries(files)) if (!(await holds(link, name, text))) changed[name] = text;
  // Their old versions go first, since a full Storage has no room for both.
  for (const name of Object.keys(changed)) await link.run(`require("Storage").erase("${name}")`);
  const writes = storageWrites(changed);
  const total = writes.reduce((sum, { bytes }) => sum + bytes, 0);
  let sent = 0;
  for (const { code, bytes } of writes) {
    await link.run(code);
    progress((sent += bytes), total);
  }
  for (const [name, text] of Object.entries(changed)) {
    if ((await holds(link, name, text)) !== false) continue;
    await link.run(`require("Storage").erase("${name}")`);
    throw new UserError(`${name} was damaged on its way to the board. Check the cable, and flash again.`);
  }
}

/** Puts files into Storage, unless the board is too old or too full for them. */
export async function upload(link: Link, files: Files, progress: Progress): Promise<void> {
  await checkRelease(link);
  await checkRoom(link, files);
  // The boot file goes first and comes back last, so that a cut upload never boots.
  if (BOOT_FILE in files) await link.run(`require("Storage").erase("${BOOT_FILE}")`);
  await despiteWatchdog(link, () => storeChanged(link, files, progress));
}

/** The lines of an exception, if the board has printed one. */
function exceptionIn(printed: string[]): string[] {
  const first = printed.findIndex(line =>
    /^(Uncaught\b|ERROR:|New interpreter error|Execution Interrupted)/.test(line));
  return first < 0 ? [] : printed.slice(first);
}

/** Boots the stored program and watches it. Returns what it printed, and only if the board confirms the start. */
async function start(link: Link, maps: SourceMaps): Promise<string[]> {
  await link.restart("load");
  await sleep(PROBATION);
  const started = await link.run<boolean>(`!!global.${STARTED}`);
  const printed = explainTrace(link.takeOutput(), maps);
  const exception = exceptionIn(printed);
  if (started && !exception.length) return printed;
  const evidence = (exception.length ? exception : printed)
    .slice(0, 6)
    .map(line => `\n  ${line.slice(0, 200)}`)
    .join("");
  throw new UserError(
    `The firmware was stored, but ` +
    `${exception.length ? "threw an exception on the board" : "did not run to its end"}:${evidence}`,
  );
}

/**
 * The last program may have armed the microcontroller's watchdog, which outlives reset() and load(). Its bite can
 * silence the board, drop the port, or cut a request in two. The bite also disarms it, so one more try settles the
 * matter.
 */
async function despiteWatchdog<T>(link: Link, job: () => Promise<T>): Promise<T> {
  try {
    return await job();
  } catch (error) {
    const isProgramsFault = /Uncaught (?!SyntaxError|ReferenceError)/.test(messageOf(error));
    if (!(error instanceof UserError) || isProgramsFault || !(await link.recover())) throw error;
    return job();
  }
}

/** Uploads firmware and starts it. Returns what it printed. */
export async function flash(link: Link, files: Files, progress: Progress, maps: SourceMaps = {}): Promise<string[]> {
  await upload(link, { ...files, [BOOT_FILE]: storedBootFile(files) }, progress);
  return despiteWatchdog(link, () => start(link, maps));
}
