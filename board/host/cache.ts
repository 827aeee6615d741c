// Results that are slow to make, kept on disk between runs. Without a cache everything works all the same.
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { saveFile } from "./files";

/** How many entries of each kind are kept. The oldest go first. */
const KEPT = 200;

function fileFor(kind: string, key: string): string {
  const home = process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache");
  return path.join(home, "espruino-ht1621", kind, `${key}.json`);
}

export function remember(kind: string, key: string, value: unknown): void {
  try {
    const file = fileFor(kind, key);
    saveFile(file, JSON.stringify(value));
    const files = fs.readdirSync(path.dirname(file)).filter(name => name.endsWith(".json"))
      .map(name => path.join(path.dirname(file), name));
    if (files.length <= KEPT) return;
    files.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs).slice(KEPT).forEach(old => fs.rmSync(old));
  } catch {
    // The folder may be read-only, or another run may be clearing it.
  }
}

export function recall<T>(kind: string, key: string): T | undefined {
  try {
    return JSON.parse(fs.readFileSync(fileFor(kind, key), "utf8")) as T;
  } catch {
    return undefined;
  }
}

/** `inputs` must hold, as JSON, all that the result depends on. */
export async function cached<T>(kind: string, inputs: unknown, make: () => Promise<T>): Promise<T> {
  const key = createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  const known = recall<T>(kind, key);
  if (known !== undefined) return known;
  const made = await make();
  remember(kind, key, made);
  return made;
}
