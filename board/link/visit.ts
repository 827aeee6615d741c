// Runs a script on a board for a while, and leaves the board's own program in Storage as it is.
import { literal } from "../espruino/literal";
import { halt } from "./flash";
import type { Link } from "./link";
import { erase, storeChanged, type Progress } from "./storage";

const SPARE_FILE = "HT1621-visit";
/** A script in RAM may take this share of it. The rest is for what the script makes. */
const SHARE_OF_RAM = 0.45;

/** `script` has one statement a line. It goes to RAM, or to a spare file where RAM is too small. */
export async function beginVisit(link: Link, script: string, progress: Progress): Promise<void> {
  await halt(link);
  const { free = Infinity, blocksize = 12 } = await link.run<{ free?: number; blocksize?: number }>("process.memory()");
  if (script.length > SHARE_OF_RAM * free * blocksize) {
    await storeChanged(link, { [SPARE_FILE]: script }, progress);
    return link.perform(`eval(require("Storage").read(${literal(SPARE_FILE)}))`);
  }
  let sent = 0;
  for (const line of script.trimEnd().split("\n")) {
    await link.perform(line);
    progress((sent += line.length + 1), script.length);
  }
}

/** Starts the board's own program again. It does not wait for that, since the program may never answer. */
export async function endVisit(link: Link): Promise<void> {
  await halt(link);
  await erase(link, [SPARE_FILE]);
  await link.run("setTimeout(()=>load(),50)");
}
