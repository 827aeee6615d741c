// The user's data files. While `flash` moves or compacts them, a copy of each is kept on this computer.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { literal } from "../espruino/literal";
import { messageOf, printable } from "../host/errors";
import { saveFile } from "../host/files";
import { Refusal, type Link } from "./link";
import { checksum, checksumOf, erase, lengthOf, listFiles, STORAGE, writeAndCheck } from "./storage";

export interface DataFile {
  name: string;
  /** One character for each byte. */
  content: string;
  /** True for a file of `Storage.open`. */
  isLog: boolean;
}

/** In bytes: small enough for any board's memory, and for its input buffer. */
const PIECE = 384;
const ERASED = /\xFF*$/;

async function readPlain(link: Link, name: string): Promise<string> {
  let content = "";
  for (const length = await lengthOf(link, name); content.length < length; ) {
    const piece = atob(await link.run<string>(`btoa(${STORAGE}.read(${literal(name)},${content.length},${PIECE}))`));
    if (!piece) break;
    content += piece;
  }
  if (((await checksumOf(link, name)) ?? checksum(content)) === checksum(content)) return content;
  throw new Refusal(`${printable(name)} was damaged on its way from the board. Check the cable, and flash again.`);
}

/** Espruino keeps it in numbered files, of which the last ends in erased bytes. */
async function readLog(link: Link, name: string): Promise<string> {
  let content = "";
  for (let number = 1, chunk; (chunk = await readPlain(link, name.slice(0, 27) + String.fromCharCode(number))); number++) {
    content += chunk;
  }
  return content.replace(ERASED, "");
}

/** Every file but those that are `replaced`. */
export async function readData(link: Link, replaced: string[]): Promise<DataFile[]> {
  const files: DataFile[] = [];
  for (const name of await listFiles(link)) {
    if (!replaced.includes(name)) files.push({ name, content: await readPlain(link, name), isLog: false });
  }
  for (const name of await listFiles(link, true)) files.push({ name, content: await readLog(link, name), isLog: true });
  return files;
}

async function write(link: Link, { name, content, isLog }: DataFile): Promise<void> {
  if (!isLog) {
    await erase(link, [name]);
    return writeAndCheck(link, { [name]: content }, () => undefined);
  }
  for (let at = 0; at < content.length; at += PIECE) {
    const piece = btoa(content.slice(at, at + PIECE));
    await link.run(`${STORAGE}.open(${literal(name)},"${at ? "a" : "w"}").write(atob("${piece}"))`);
  }
}

/** True if the board lacks a file, or has only the start of it. One that has changed since is newer, and stays. */
async function isMissing(link: Link, { name, content, isLog }: DataFile): Promise<boolean> {
  if (!isLog && (await checksumOf(link, name)) === checksum(content)) return false;
  const stored = isLog ? await readLog(link, name) : await readPlain(link, name);
  const isUnfinished = isLog || [0, content.length].includes(stored.length);
  return stored !== content && isUnfinished && content.startsWith(stored.replace(ERASED, ""));
}

/** Returns the names of those that it has written. */
export async function putBack(link: Link, files: DataFile[]): Promise<string[]> {
  const written: string[] = [];
  for (const file of files) {
    if (!(await isMissing(link, file))) continue;
    await write(link, file);
    written.push(file.name);
  }
  return written;
}

/** The copy of one board's files, under its serial number. It is removed once the board has them all again. */
export class Backup {
  private constructor(readonly file: string) {}

  static async of(link: Link): Promise<Backup> {
    const serial = String(await link.run("getSerial()")).replace(/[^\w-]/g, "_").slice(0, 64);
    const home = process.env.XDG_STATE_HOME || path.join(os.homedir(), ".local", "state");
    return new Backup(path.join(home, "espruino-ht1621", `${serial}.json`));
  }

  get exists(): boolean {
    return fs.existsSync(this.file);
  }

  read(): DataFile[] {
    try {
      return this.exists ? (JSON.parse(fs.readFileSync(this.file, "utf8")) as { files: DataFile[] }).files : [];
    } catch (error) {
      throw new Refusal(`The copy of this board's files in ${this.file} cannot be read: ${messageOf(error)}. Move it away to go on.`);
    }
  }

  keep(files: DataFile[]): void {
    if (files.length) saveFile(this.file, JSON.stringify({ version: 1, files }));
  }

  remove(): void {
    if (this.exists) fs.rmSync(this.file);
  }
}
