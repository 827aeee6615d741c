// --watch: doing a job again whenever the program is saved.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../host/errors";

const POLL_MS = 150;

/** The program's neighbours count too, since a build that fails cannot say what it imports. */
function filesAround(app: string): string[] {
  const folders = [path.dirname(app), path.join(path.dirname(app), "modules")].filter(folder => fs.existsSync(folder));
  return folders.flatMap(folder => fs.readdirSync(folder).filter(name => /\.[jt]s$/.test(name)).map(name => path.resolve(folder, name)));
}

function stampOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

/**
 * Runs `job` now and after each change, until `signal` says to stop. The job names the files that it reads.
 * A fault that the user can mend is printed, and the watch goes on.
 */
export async function watch(app: string, job: (uses: (files: string[]) => void) => Promise<void>, signal?: AbortSignal): Promise<void> {
  const stamps = new Map<string, string>();
  const uses = (files: string[]) => files.filter(file => !stamps.has(file)).forEach(file => stamps.set(file, stampOf(file)));
  const hasChanged = () => filesAround(app).some(file => !stamps.has(file)) || [...stamps].some(([file, stamp]) => stampOf(file) !== stamp);
  while (!signal?.aborted) {
    for (const file of [...stamps.keys(), ...filesAround(app)]) stamps.set(file, stampOf(file));
    try {
      await job(uses);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      console.error(error.message);
    }
    console.log(`Watching ${app} for changes.`);
    do await sleep(POLL_MS);
    while (!signal?.aborted && !hasChanged());
  }
}

export function watchedApp(app: string | undefined): string {
  if (app === undefined) throw new UserError("--watch needs a program of your own to watch, such as app.ts.");
  return app;
}
