import fs from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "./errors";

/** Writes a file whole or not at all, making its folder if need be. */
export function saveFile(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    // A device such as /dev/stdout must be written to, not replaced.
    if (fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() === false) return fs.writeFileSync(file, text);
    fs.writeFileSync(draft, text);
    fs.renameSync(draft, file);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw new UserError(`Cannot write ${file}: ${messageOf(error)}`);
  }
}
