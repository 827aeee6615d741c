// Lets Ctrl-C break a loop on the virtual board.
import { Worker } from "node:worker_threads";
import { jobRunner, limitedInTime, WARNING_MS, type JobRunner } from "../demo/jobs";
import type { VirtualBoard } from "../virtual/board";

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
      if (!isStuck || running[1] || !keys.subarray(0, readSync(0, keys)).includes(3)) return;
      const job = (running[1] = seen);
      setTimeout(() => running[0] === job && process.kill(process.pid, "SIGINT"), ${WARNING_MS});
    } catch {}
  }, 100);`;

export function interruptible(board: VirtualBoard): JobRunner {
  // On Windows a signal to oneself ends the process.
  if (process.platform === "win32") return limitedInTime(board);
  /** The number of the job that is running, and of the one that is to be ended. */
  const running = new Int32Array(new SharedArrayBuffer(8));
  new Worker(LOOKOUT, { eval: true, workerData: running }).unref();
  const run = jobRunner(board, { breakOnSigint: true }, () => Atomics.load(running, 1) === running[0]);
  let jobs = 0;
  return job => {
    running[0] = ++jobs;
    try {
      return run(job);
    } finally {
      running.fill(0);
    }
  };
}
