// Runs a script on a board for a while, and leaves the board's own program in Storage as it is.
import { literal } from "../espruino/literal";
import { VISIT_FILE } from "../espruino/names";
import { fileBytes } from "../espruino/room";
import { UserError } from "../host/errors";
import { Refusal, type Link } from "./link";
import { erase, roomFor, storeChanged, type Progress } from "./storage";

/** A script in RAM may take this share of it. The rest is for what the script makes. */
const SHARE_OF_RAM = 0.45;

export class Interruption extends Refusal {}

/** Stops the board's program without touching Storage. */
export async function halt(link: Link): Promise<void> {
  await link.restart("reset");
  // Some boot files run even after reset(). And a program may have armed the microcontroller's watchdog.
  await link.run("clearInterval();clearWatch();if(E.kickWatchdog)setInterval(E.kickWatchdog,20)");
  link.takeOutput();
  link.isHalted = true;
}

/** Starts the board's own program again. It does not wait for that, since the program may never answer. */
export async function resume(link: Link): Promise<void> {
  link.isHalted = false;
  await link.run("setTimeout(()=>load(),50)");
}

/** `script` has one statement a line. It goes to RAM, or to a spare file where RAM is too small. */
export async function beginVisit(link: Link, script: string, progress: Progress): Promise<void> {
  await halt(link);
  const { free = Infinity, blocksize = 12 } = await link.run<{ free?: number; blocksize?: number }>("process.memory()");
  if (script.length > SHARE_OF_RAM * free * blocksize) {
    const room = (await roomFor(link, [VISIT_FILE]))?.free ?? Infinity;
    if (room < fileBytes(script.length)) {
      throw new Refusal(`The board's Storage is nearly full. This needs ${fileBytes(script.length)} bytes of it for a ` +
        `while, and ${room} are free. Erase a file that you can spare, and try again.`);
    }
    await storeChanged(link, { [VISIT_FILE]: script }, progress);
    return link.perform(`eval(require("Storage").read(${literal(VISIT_FILE)}))`);
  }
  let sent = 0;
  for (const line of script.trimEnd().split("\n")) {
    await link.perform(line);
    progress((sent += line.length + 1), script.length);
  }
}

async function endVisit(link: Link): Promise<void> {
  await halt(link);
  await erase(link, [VISIT_FILE]);
  await resume(link);
}

/**
 * Runs a job that begins visits, and then puts the board back as it was, however the job has ended. Ctrl-C makes the
 * link throw an `Interruption`, and rejects the promise that the job is given.
 */
export async function visiting<T>(link: Link, job: (interrupted: Promise<never>) => Promise<T>): Promise<T> {
  let interrupt!: () => void;
  const interrupted = new Promise<never>((_, reject) => (interrupt = () =>
    reject((link.interruption = new Interruption("\nStopped by Ctrl-C.")))));
  interrupted.catch(() => undefined);
  process.once("SIGINT", interrupt);
  try {
    return await job(interrupted);
  } finally {
    process.off("SIGINT", interrupt);
    link.interruption = undefined;
    // Ctrl-C in a terminal also ends the espruino CLI, which has the port.
    await endVisit(link).catch(async () => (await link.recover()) && endVisit(link)).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
    });
  }
}
