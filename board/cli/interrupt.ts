// Lets Ctrl-C break a loop on the virtual board.
import { Worker } from "node:worker_threads";
import { jobRunner, type JobRunner } from "../demo/jobs";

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

export function interruptible(): JobRunner {
  const running = new Int32Array(new SharedArrayBuffer(4));
  new Worker(LOOKOUT, { eval: true, workerData: running }).unref();
  const run = jobRunner({ breakOnSigint: true });
  let jobs = 0;
  return job => {
    running[0] = ++jobs;
    try {
      return run(job);
    } finally {
      running[0] = 0;
    }
  };
}
