// Replaces a board's program, and sees whether the new one starts.
import { BOOT_FILE, OTHER_PROGRAMS, PAGES, STARTS_FIRST, type Files } from "../espruino/names";
import { fileBytes, STARTED, storedBootFile } from "../espruino/room";
import { messageOf, UserError } from "../host/errors";
import { explainTrace, type SourceMaps } from "../program/places";
import type { Link } from "./link";
import { erase, listFiles, readFile, roomFor, storeChanged, storeInFront, type Progress } from "./storage";
import { boardId } from "./survey";
import { failureIn } from "./verdict";

/** How long a started program is watched for an exception from its first timers, in ms. */
const PROBATION = 1500;

/** Stops the board's program without touching Storage. */
export async function halt(link: Link): Promise<void> {
  await link.restart("reset");
  // Some boot files run even after reset(). And a program may have armed the microcontroller's watchdog.
  await link.run("clearInterval();clearWatch();if(E.kickWatchdog)setInterval(E.kickWatchdog,20)");
}

async function checkRoom(link: Link, files: Files): Promise<void> {
  const room = (await roomFor(link, [PAGES, ...Object.keys({ ...files, ...OTHER_PROGRAMS })]))?.free ?? Infinity;
  const needed = Object.values(files).reduce((sum, text) => sum + fileBytes(text.length), 0);
  if (needed > room) {
    throw new UserError(
      `The firmware takes ${needed} bytes, and the board's Storage has room for ${room}. Nothing was changed.`,
    );
  }
}

/** The boot file comes last, so that a cut upload never boots. */
async function upload(link: Link, files: Files, progress: Progress): Promise<void> {
  await halt(link);
  const store = /^ESP\d/.test(await boardId(link)) ? storeInFront : storeChanged;
  await store(link, files, progress);
}

/** Boots the stored program and watches it. Throws unless the board confirms the start. */
async function start(link: Link, maps: SourceMaps, others: Files): Promise<void> {
  await link.restart("load");
  await link.wait(PROBATION);
  const started = await link.run<boolean>(`!!global.${STARTED}`);
  const printed = link.takeOutput();
  const failure = failureIn(printed, others);
  if (started && !failure.length) return;
  const evidence = explainTrace(failure.length ? failure : printed, maps)
    .slice(0, 6)
    .map(line => `\n  ${line.slice(0, 200)}`)
    .join("");
  const verdict = failure.length ? "threw an exception on the board" : "did not run to its end";
  throw new UserError(`The firmware was stored, but ${verdict}${evidence ? `:${evidence}` : ", and printed nothing."}`);
}

/**
 * The last program may have armed the microcontroller's watchdog, which outlives reset() and load(). Its bite can
 * silence the board, drop the port, or cut a request in two. The bite also disarms it, so one more try settles the
 * matter.
 */
async function despiteWatchdog(link: Link, job: () => Promise<void>): Promise<void> {
  try {
    await job();
  } catch (error) {
    const isProgramsFault = /Uncaught (?!SyntaxError|ReferenceError)/.test(messageOf(error));
    if (!(error instanceof UserError) || isProgramsFault || !(await link.recover())) throw error;
    await job();
  }
}

export interface FlashOptions {
  progress: Progress;
  /** Hears what is done about the files that the board had. */
  say: (line: string) => void;
  maps: SourceMaps;
}

/** Puts firmware in the place of the board's program, wherever that is kept, and starts it. */
export async function flash(link: Link, firmware: Files, { progress, say, maps }: FlashOptions): Promise<void> {
  const files = { ...firmware, [BOOT_FILE]: storedBootFile(firmware) };
  await checkRoom(link, files);
  const stored = await listFiles(link);
  const others: Files = {};
  for (const name of STARTS_FIRST.filter(each => stored.includes(each))) others[name] = await readFile(link, name);
  const earlier = Object.keys(OTHER_PROGRAMS).filter(name => stored.includes(name));
  try {
    await erase(link, [BOOT_FILE, ...earlier, ...(PAGES in files ? [] : [PAGES])]);
    for (const name of earlier) say(`Removed the board's earlier program from ${name}, ${OTHER_PROGRAMS[name]}.`);
    for (const name of Object.keys(others)) say(`${name} stays in Storage, and runs before your program.`);
    await despiteWatchdog(link, () => upload(link, files, progress));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${error.message}\nThe board now has no program. Flash it again.`);
  }
  await despiteWatchdog(link, () => start(link, maps, others));
}
