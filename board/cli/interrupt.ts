// Lets Ctrl-C break a loop on the virtual board, whose code runs on the host's own thread.
import vm from "node:vm";
import { Worker } from "node:worker_threads";

/**
 * The terminal is raw, so Ctrl-C is a key and no signal, and a busy thread cannot read it. While one job has run
 * for two looks in a row, this reads the keys, and turns Ctrl-C into a signal for this process alone.
 */
const LOOKOUT = `
  const { readSync } = require("node:fs");
  const { workerData: running } = require("node:worker_threads");
  const keys = Buffer.alloc(256);
  let seen = 0;
  setInterval(() => {
    const isStuck = running[0] && running[0] === seen;
    seen = running[0];
    try {
      if (isStuck && keys.subarray(0, readSync(0, keys)).includes(3)) process.kill(process.pid, "SIGINT");
    } catch {}
  }, 100);`;

/** Returns a function that runs a job, and says whether Ctrl-C cut it short. */
export function interruptible(): (job: () => void) => boolean {
  const running = new Int32Array(new SharedArrayBuffer(4));
  new Worker(LOOKOUT, { eval: true, workerData: running }).unref();
  const context = vm.createContext();
  const call = new vm.Script("job()");
  let jobs = 0;
  return job => {
    context.job = job;
    running[0] = ++jobs;
    try {
      call.runInContext(context, { breakOnSigint: true });
      return false;
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
      return true;
    } finally {
      running[0] = 0;
    }
  };
}
