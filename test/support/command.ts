import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { runCommand } from "#board/cli/main";
import { dialer } from "./port";

export const ROOT = path.join(__dirname, "..", "..");
export const BIN = path.join(ROOT, "board", "bin.js");

/** A folder with a space in its name, which is removed when the tests end. */
export function scratchFolder(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "ht1621 test "));
  process.setMaxListeners(0).once("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** `input` is a program's whole stdin; or `answer` gets what it has printed since the last answer. */
function listener(stdin, input, answer) {
  let answered = 0;
  const heard = {
    output: "",
    collect(text) {
      heard.output += text;
      const reply = answer?.(heard.output.slice(answered));
      if (reply === undefined) return;
      answered = heard.output.length;
      stdin.write(`${reply}\n`);
    },
  };
  stdin.on("error", () => undefined);
  if (!answer) stdin.end(input);
  return heard;
}

export function execute(program, values, { cwd = ROOT, input = "", answer = undefined, env = {} } = {}) {
  const started = performance.now();
  const child = spawn(program, values, { cwd, env: { ...process.env, ...env } });
  const heard = listener(child.stdin, input, answer);
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", heard.collect);
  return new Promise(resolve => child.on("close", code =>
    resolve({ code, output: heard.output, seconds: (performance.now() - started) / 1000 })));
}

/** Any connection beyond loopback then fails loudly, in the espruino CLI too. */
function offlineEnv(env) {
  return {
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, "offline.js"))}`,
    ...env,
  };
}

/** Runs the ht1621 command as a process of its own. */
export function ht1621Process(values, options = {}) {
  return execute(process.execPath, [BIN, ...values], { ...options, env: offlineEnv(options.env) });
}

/** Gives `holder` other values, until the returned function is called. */
export function replacing(holder, values) {
  const before = Object.keys(values).map(key => [key, Object.getOwnPropertyDescriptor(holder, key)]);
  for (const [key, value] of Object.entries(values)) {
    Object.defineProperty(holder, key, { value, configurable: true, writable: true, enumerable: true });
  }
  return () => before.forEach(([key, old]) => (old ? Object.defineProperty(holder, key, old) : delete holder[key]));
}

let skipped = 0;
let turn = Promise.resolve();

/** Moves on the clock of the command that is running in this process, so that its time-outs need no waiting for. */
export function skipTime(ms) {
  skipped += ms;
}

/** Runs the ht1621 command in this process, which spares loading the compiler again. Commands take turns. */
export function ht1621(values, { cwd = ROOT, input = "", answer = undefined, env = {} } = {}) {
  const run = async () => {
    const stdin = new PassThrough();
    const [{ now }, { writeSync }] = [Date, fs];
    const heard = listener(stdin, input, answer);
    const write = text => (heard.collect(String(text)), true);
    const before = process.cwd();
    const undo = [
      replacing(process, { stdin }), replacing(process.env, offlineEnv(env)),
      replacing(process.stdout, { write, isTTY: false }), replacing(process.stderr, { write }),
      // `decode` writes to the descriptor itself.
      replacing(fs, { writeSync: (to, bytes, ...rest) => (to === 1 ? (write(bytes), bytes.length) : writeSync(to, bytes, ...rest)) }),
      replacing(Date, { now: () => now() + skipped }),
    ];
    skipped = 0;
    const started = Date.now();
    process.chdir(cwd);
    try {
      const code = await runCommand(["node", "ht1621", ...values], dialer);
      return { code, output: heard.output, seconds: (Date.now() - started) / 1000 };
    } finally {
      process.chdir(before);
      undo.forEach(each => each());
    }
  };
  const result = turn.then(run);
  turn = result.catch(() => undefined);
  return result;
}

/** `it`, for a test that needs another program. Without that program it is skipped, except in CI, which installs it. */
export function needing(program) {
  return spawnSync(program, ["-V"]).error && !process.env.CI ? it.skip : it;
}

/** Waits in real time. */
export async function until(holds, describe = () => String(holds), ms = 90_000) {
  for (const deadline = performance.now() + ms; !holds(); await sleep(20)) {
    if (performance.now() > deadline) throw new Error(`Timed out: ${describe()}`);
  }
}

/** Starts a program that goes on until it is stopped. `sees` waits for output that has not been seen yet. */
export function startCommand(program, values, cwd) {
  const child = spawn(program, values, {
    cwd, env: { ...process.env, TERM: "xterm" },
  });
  const session = {
    unseen: "",
    ended: new Promise(resolve => child.on("close", resolve)),
    type: keys => child.stdin.write(keys),
    stop: () => child.kill(),
    async sees(pattern) {
      await until(() => pattern.test(session.unseen), () =>
        `${pattern} in ${JSON.stringify(session.unseen.slice(-600))}`);
      const found = pattern.exec(session.unseen);
      session.unseen = session.unseen.slice(found.index + found[0].length);
    },
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", text => (session.unseen += text));
  }
  return session;
}
