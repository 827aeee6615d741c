import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { runLive, serveConsole } from "../../board/link/server";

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

/** Runs a program. `input` is its whole stdin; or `answer` gets what it has printed since the last answer. */
export function execute(program, values, { cwd = ROOT, input = "", answer = undefined, env = {} } = {}) {
  const started = Date.now();
  const child = spawn(program, values, { cwd, env: { ...process.env, ...env } });
  let output = "";
  let answered = 0;
  const collect = text => {
    output += text;
    const reply = answer?.(output.slice(answered));
    if (reply === undefined) return;
    answered = output.length;
    child.stdin.write(`${reply}\n`);
  };
  child.stdout.setEncoding("utf8").on("data", collect);
  child.stderr.setEncoding("utf8").on("data", collect);
  child.stdin.on("error", () => undefined);
  if (!answer) child.stdin.end(input);
  return new Promise(resolve =>
    child.on("close", code => resolve({ code, output, seconds: (Date.now() - started) / 1000 })));
}

let cache;

/** Runs the ht1621 command, with any connection beyond loopback made to fail loudly. */
export function ht1621(values, options = {}) {
  const env = {
    XDG_CACHE_HOME: (cache ??= scratchFolder()),
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, "offline.js"))}`,
    ...options.env,
  };
  return execute(process.execPath, [BIN, ...values], { ...options, env });
}

/** `it`, for a test that needs another program. Without that program it is skipped, except in CI, which installs it. */
export function needing(program) {
  return spawnSync(program, ["-V"]).error && !process.env.CI ? it.skip : it;
}

/** Waits in real time. */
export async function until(holds, describe = () => String(holds), ms = 30_000) {
  for (const deadline = Date.now() + ms; !holds(); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Timed out: ${describe()}`);
  }
}

/** Starts a program that goes on until it is stopped. `sees` waits for output that has not been seen yet. */
export function startCommand(program, values, cwd) {
  const child = spawn(program, values, {
    cwd, env: { ...process.env, XDG_CACHE_HOME: (cache ??= scratchFolder()), TERM: "xterm" },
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

/** Runs `job` with a board live on a loopback port. */
export async function onPort(board, job) {
  const server = await serveConsole(board);
  const stop = runLive(board);
  try {
    return await job(server.url, server);
  } finally {
    stop();
    server.close();
  }
}
