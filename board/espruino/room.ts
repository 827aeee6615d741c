import { BOOT_FILE, type Files } from "./names";

const FILE_HEADER_BYTES = 32;

/** `flash` ends the boot file by setting this, so only a program that ran to its end has it. */
export const STARTED = "HT1621_STARTED";

/** The text of the boot file as `flash` stores it. */
export function storedBootFile(files: Files): string {
  return `${files[BOOT_FILE]}\n;global.${STARTED}=1;`;
}

/** What a file of this length takes of Storage. */
export function fileBytes(length: number): number {
  return FILE_HEADER_BYTES + 4 * Math.ceil(length / 4);
}

/** What these files take of Storage once they are flashed. */
export function storageBytes(files: Files): number {
  const stored = BOOT_FILE in files ? { ...files, [BOOT_FILE]: storedBootFile(files) } : files;
  return Object.values(stored).reduce((sum, text) => sum + fileBytes(text.length), 0);
}
