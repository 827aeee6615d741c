// The commands that run a board on the host: demo and serve.
import { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import path from "node:path";
import type { Board } from "../board";
import { firmwareOf } from "../payload/firmware";
import { EmulatedBoard } from "../emulator/board";
import { messageOf, UserError } from "../host/errors";
import { serveConsole } from "../demo/serve";
import { VirtualBoard, type VirtualOptions } from "../virtual/board";
import type * as Web from "../web/demo";
import { goLive } from "./live";
import { warnedProfile, warnedProgram, warnOfModules, type Options } from "./options";
import { playScript, sampleCall } from "../demo/script";
import type { LiveOptions } from "../demo/session";
import { describeSmall } from "./summary";
import { watch, watchedApp } from "./watch";

type Stubs = Pick<VirtualOptions, "globals" | "modules">;

/** Read afresh each time, for --watch. */
function loadStubs(file: string): Stubs {
  const load = createRequire(path.resolve("stubs"));
  let stubs: Stubs;
  try {
    delete load.cache[load.resolve(path.resolve(file))];
    const exported = load(path.resolve(file)) as Stubs & { default?: Stubs };
    stubs = exported.default ?? exported;
  } catch (error) {
    throw new UserError(`Cannot load the stubs in ${file}: ${messageOf(error).split("\n")[0]}`);
  }
  if (!stubs.globals && !stubs.modules) {
    throw new UserError(
      `${file} must export "globals", "modules" or both, as in module.exports = { globals: { analogRead: () => 0.5 } }`,
    );
  }
  return { globals: stubs.globals, modules: stubs.modules };
}

/** The job may change `stubs`, which the board reads at each reset. */
async function withBoard(options: Options, job: (board: Board, stubs: Stubs) => Promise<void>): Promise<void> {
  if (options.emulated && options.stubs) {
    throw new UserError("--stubs works on the virtual board only. For --emulated, put a stand-in in modules/.");
  }
  const virtual: VirtualOptions = {
    profile: warnedProfile(options.board ?? (options.emulated ? "rp2040" : "pico"), options.panel),
  };
  const board = options.emulated ? EmulatedBoard.blank({ ...options, ...virtual }) : VirtualBoard.blank(virtual);
  const endTrace = options.vcd ? board.trace(options.vcd) : undefined;
  try {
    await job(board, virtual);
  } finally {
    endTrace?.();
  }
}

export function demo(app: string | undefined, options: Options): Promise<void> {
  const watched = options.watch ? watchedApp(app) : undefined;
  return withBoard(options, async (board, stubs) => {
    const isLive = options.web || (process.stdin.isTTY && process.stdout.isTTY);
    const running: LiveOptions["program"] = { maps: {}, warnings: [] };
    const boot = async (uses?: (files: string[]) => void) => {
      if (options.stubs) uses?.([path.resolve(options.stubs)]);
      if (options.stubs) Object.assign(stubs, loadStubs(options.stubs));
      const program = await warnedProgram(app, options, board.profile);
      const unknownModules = warnOfModules(program, Object.keys(stubs.modules ?? {}));
      uses?.(program.sources);
      const firmware = await firmwareOf(board.profile, program, { small: options.small, tokenised: true });
      for (const line of describeSmall(firmware)) console.log(line);
      Object.assign(running, {
        maps: program.maps,
        isStored: true,
        warnings: [...board.profile.warnings, ...program.warnings, ...unknownModules],
      });
      board.store(firmware.files);
      board.takeOutput();
      for (const { chip } of board.displays) chip.violations.splice(0);
      if (!isLive) board.resetMcu();
    };

    const builds: LiveOptions["builds"] = new EventEmitter();
    let hasRun = false;
    const load = async (uses?: (files: string[]) => void) => {
      builds.emit("begin");
      try {
        await boot(uses);
      } catch (error) {
        builds.emit("fail", messageOf(error));
        throw error;
      }
      const news = hasRun ? `Reloaded ${app}.` : `${app} is running.`;
      if (hasRun || (watched && isLive)) console.log(news);
      builds.emit("stored", news);
      hasRun = true;
      if (!isLive) playScript(board, app === undefined, running.maps);
    };
    if (!watched) await load();
    if (!isLive) return watched ? watch(watched, load) : undefined;

    const hints = `Try ${sampleCall(board.profile.panel)}, buzzer.beep(), app.countdown(5), app.stall(), app.start()`;
    const ofApp = watched ? "This prompt is the board's REPL." : `${app} is running. This prompt is its REPL.`;
    const greeting = app ? ofApp : hints;
    const front = options.web ? (require("../web/demo") as typeof Web).showDemo : goLive;
    const leaving = new AbortController();
    const session = front(board, { greeting, program: running, builds });
    await Promise.all([session.finally(() => leaving.abort()), watched && watch(watched, load, leaving.signal)]);
  });
}

export function serve(options: Options): Promise<void> {
  return withBoard(options, async board => {
    const server = await serveConsole(board, options.listen);
    const program = { maps: {}, warnings: [] };
    await goLive(board, { greeting: `The board's console is on ${server.url}`, program, leavesOnCtrlC: true });
    server.close();
  });
}
