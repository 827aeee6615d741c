import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { runLive, serveConsole } from "../../board/link/server";

export const ROOT = path.join(__dirname, "..", "..");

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
  return new Promise(resolve => child.on("close", code => resolve({ code, output, seconds: (Date.now() - started) / 1000 })));
}

/** Runs the ht1621 command, with any connection beyond loopback made to fail loudly. */
export function ht1621(values, options = {}) {
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, "offline.js"))}`, ...options.env };
  return execute(process.execPath, [path.join(ROOT, "board", "bin.js"), ...values], { ...options, env });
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
