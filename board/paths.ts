import path from "node:path";

export const ROOT = path.join(__dirname, "..");
export const FIRMWARE = path.join(ROOT, "firmware");
export const BOARD = path.join(ROOT, "board");

/** A path as a message shows it: relative, if it lies under the working directory. */
export function shownPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith("..") || path.isAbsolute(relative) ? file : relative;
}
