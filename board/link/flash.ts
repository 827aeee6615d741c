// Replaces a board's program, and sees whether the new one starts.
import { literal } from "../espruino/literal";
import { BOOT_FILE, OTHER_PROGRAMS, PAGES, STARTS_FIRST, VISIT_FILE, type Files } from "../espruino/names";
import { fileBytes, STARTED, storedBootFile } from "../espruino/room";
import { messageOf, printable, UserError } from "../host/errors";
import { explainTrace, type SourceMaps } from "../program/places";
import { Backup, putBack, readData, type DataFile } from "./data";
import { Refusal, type Link } from "./link";
import { erase, listFiles, readFile, roomFor, STORAGE, storeChanged, writeAndCheck, type Progress } from "./storage";
import { boardId } from "./survey";
import { failureIn } from "./verdict";
import { halt, resume } from "./visit";

/** How long a started program is watched for an exception from its first timers, in ms. */
const PROBATION = 1500;
/** How many bytes of small data files are moved behind the code on an ESP board. */
const MOST_MOVED = 4096;

/** The files that `flash` removes, beside those that it writes anew. */
export const REMOVED = [PAGES, VISIT_FILE, ...Object.keys(OTHER_PROGRAMS)];

const bytesOf = (texts: string[]) => texts.reduce((sum, text) => sum + fileBytes(text.length), 0);

/** Throws unless the files fit. True if Espruino may have to compact Storage for them. */
async function checkRoom(link: Link, files: Files): Promise<boolean> {
  const { free = Infinity, unused = 0 } = (await roomFor(link, [...REMOVED, ...Object.keys(files)])) ?? {};
  const needed = bytesOf(Object.values(files));
  if (needed > free) {
    throw new UserError(
      `The firmware takes ${needed} bytes, and the board's Storage has room for ${free}. Nothing was changed.`,
    );
  }
  return needed > unused;
}

/**
 * On an ESP board, code that runs from Storage dies if compacting moves it. It stays put while no erased file lies
 * before it. So this stores it with no gaps, and in front of the small data files that a program may write anew.
 */
async function storeInFront(link: Link, files: Files, data: DataFile[], progress: Progress): Promise<void> {
  let bytes = 0;
  const moved = data.filter(({ name, content, isLog }) =>
    !isLog && !name.startsWith(".boot") && bytes + content.length <= MOST_MOVED && (bytes += content.length));
  await erase(link, [...Object.keys(files), ...moved.map(({ name }) => name)]);
  // It compacts while Storage is at its emptiest, since Espruino's buffer for that can overrun an ESP8266's stack.
  await link.perform(`${STORAGE}.compact()`);
  // The code gets its place first, so that the data is back before the long upload.
  for (const [name, text] of Object.entries(files)) {
    await link.run(`${STORAGE}.write(${literal(name)},"",0,${text.length || 1})`);
  }
  await putBack(link, moved);
  await writeAndCheck(link, files, progress);
}

/** Boots the stored program and watches it. Throws unless the board confirms the start. */
async function start(link: Link, maps: SourceMaps, others: Files): Promise<void> {
  // A board that drops a part of this as it boots complains of the rest, which is not the program's fault.
  const greeting = await link.restart("load");
  await link.wait(PROBATION);
  const started = await link.run<boolean>(`!!global.${STARTED}`);
  const printed = link.takeOutput();
  const failure = failureIn(printed, { ...others, "the greeting": greeting });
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
    if (!(error instanceof UserError) || error instanceof Refusal || isProgramsFault || !(await link.recover())) throw error;
    await job();
  }
}

export interface FlashOptions {
  progress: Progress;
  /** Hears what is done about the files that the board had. */
  say: (line: string) => void;
  maps: SourceMaps;
}

/** Puts back what a flash that was cut short has taken off the board. */
async function finishLastFlash(link: Link, backup: Backup, say: FlashOptions["say"]): Promise<void> {
  const names = await putBack(link, backup.read());
  if (names.length) say(printable(`Put back from the copy on this computer: ${names.join(", ")}.`));
  backup.remove();
}

/** Puts firmware in the place of the board's program, wherever that is kept, and starts it. */
export async function flash(link: Link, firmware: Files, { progress, say, maps }: FlashOptions): Promise<void> {
  const files = { ...firmware, [BOOT_FILE]: storedBootFile(firmware) };
  await checkRoom(link, files);
  const isEsp = /^ESP\d/.test(await boardId(link));
  const backup = await Backup.of(link);
  const others: Files = {};
  let stored: string[] = [];
  let data: DataFile[] = [];

  await despiteWatchdog(link, async () => {
    await halt(link);
    await finishLastFlash(link, backup, say);
    const willMove = (await checkRoom(link, files)) || isEsp;
    stored = await listFiles(link);
    for (const name of STARTS_FIRST.filter(each => stored.includes(each))) others[name] = await readFile(link, name);
    data = willMove ? await readData(link, [...REMOVED, ...Object.keys(files)]) : [];
    backup.keep(data);
  }).catch(async (error: unknown) => {
    await resume(link).catch(() => undefined);
    throw error instanceof UserError ? new UserError(`${error.message}\nThe board's program and files are still there.`) : error;
  });

  try {
    for (const name of Object.keys(OTHER_PROGRAMS).filter(each => stored.includes(each))) {
      say(`Removed the board's earlier program from ${name}, ${OTHER_PROGRAMS[name]}.`);
    }
    for (const name of Object.keys(others)) say(`${name} stays in Storage, and runs before your program.`);
    await despiteWatchdog(link, async () => {
      // The boot file goes first and comes back last, so that a cut upload never boots.
      await erase(link, [BOOT_FILE, ...REMOVED.filter(name => stored.includes(name) && !(name in files))]);
      await halt(link);
      await (isEsp ? storeInFront(link, files, data, progress) : storeChanged(link, files, progress));
      await finishLastFlash(link, backup, say);
    });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const copy = backup.exists
      ? ` Some of its data files may be missing too. A copy is in ${backup.file}, and the next flash puts them back.`
      : "";
    throw new UserError(`${error.message}\nThe board now has no program. Flash it again.${copy}`);
  }
  await despiteWatchdog(link, () => start(link, maps, others));
}
