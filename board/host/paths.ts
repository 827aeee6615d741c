import fs from "node:fs";
import path from "node:path";

/** The package's own folder, whether this runs from the source or from what is built. */
export const ROOT = path.dirname(require.resolve("espruino-ht1621/package.json"));
export const VERSION = (JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8")) as { version: string })
  .version;
export const FIRMWARE = path.join(ROOT, "firmware");
export const BOARD = path.join(ROOT, "board");
/** What board/fresh.js builds. */
export const BUILT = path.join(ROOT, "dist", "package");

/** A path as a message shows it: relative, if it lies under the working directory. */
export function shownPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith("..") || path.isAbsolute(relative) ? file : relative;
}

/** A path, as a shell must be given it. */
export function forShell(name: string): string {
  const safe = name.startsWith("-") ? `./${name}` : name;
  if (/^[\w./-]+$/.test(safe)) return safe;
  return process.platform === "win32" ? `"${safe}"` : `'${safe.replaceAll("'", "'\\''")}'`;
}
