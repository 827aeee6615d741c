// What each command does. main.ts declares their arguments.
import path from "node:path";
import type { Board } from "../board";
import { buildFirmware } from "../build/firmware";
import { BOOT_FILE } from "../build/names";
import { loadProfile, type Profile } from "../config/profile";
import { EmulatedBoard } from "../emulator/board";
import type { ImagePaths } from "../emulator/image";
import { UserError } from "../errors";
import { saveFile } from "../files";
import { flash } from "../link/flash";
import { Link } from "../link/link";
import { serveConsole } from "../link/server";
import { mapPanel } from "../map/map";
import { VirtualBoard } from "../virtual/board";
import { goLive } from "./live";
import { showProgress } from "./progress";
import { render, type RenderOptions } from "./render";
import { repl } from "./repl";
import { playScript } from "./script";

export interface Options extends ImagePaths, RenderOptions {
  board?: string;
  panel?: string;
  port?: string;
  out?: string;
  vcd?: string;
  listen?: number;
  emulated?: boolean;
}

function warnedProfile(board: string, panel?: string | null): Profile {
  const profile = loadProfile(board, panel);
  for (const warning of profile.warnings) console.error(`Warning: ${warning}`);
  return profile;
}

function requiredBoard({ board }: Options): string {
  if (!board) throw new UserError("Name the board with --board (BOARD= in make): a shipped profile such as pico, or the path of one.");
  return board;
}

async function withBoard(options: Options, job: (board: Board) => Promise<void> | void): Promise<void> {
  const profile = warnedProfile(options.board ?? (options.emulated ? "rp2040" : "pico"), options.panel);
  const board = options.emulated ? EmulatedBoard.blank({ ...options, profile }) : VirtualBoard.blank({ profile });
  const endTrace = options.vcd ? board.trace(options.vcd) : undefined;
  try {
    await job(board);
  } finally {
    endTrace?.();
  }
}

export function demo(app: string | undefined, options: Options): Promise<void> {
  return withBoard(options, async board => {
    board.store(await buildFirmware(board.profile, app));
    board.takeOutput();
    board.resetMcu();
    if (!process.stdin.isTTY || !process.stdout.isTTY) return playScript(board, app === undefined);
    await goLive(board, app ? `${app} is running. This prompt is its REPL.` : "Try lcd.print(21.5), buzzer.beep(), app.countdown(5), app.stall(), app.start()");
  });
}

export function serve(options: Options): Promise<void> {
  return withBoard(options, async board => {
    const server = await serveConsole(board, options.listen);
    await goLive(board, `The board's console is on ${server.url}`);
    server.close();
  });
}

export async function build(app: string | undefined, options: Options): Promise<void> {
  const files = await buildFirmware(warnedProfile(options.board ?? "pico", options.panel), app);
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(options.out ?? "dist", `${name === BOOT_FILE ? "bootcde" : name}.js`);
    if (app && path.resolve(file) === path.resolve(app)) throw new UserError(`${file} is the program itself; choose another folder with --out`);
    saveFile(file, text);
    console.log(`${file}: ${text.length} bytes, for Storage as "${name}"`);
  }
}

export async function flashBoard(app: string | undefined, options: Options): Promise<void> {
  const profile = warnedProfile(requiredBoard(options), options.panel);
  const files = await buildFirmware(profile, app);
  await Link.using(options.port, profile.baud, async link => {
    console.log(`Flashing ${app ?? "the timer app"} to ${link.port}`);
    await flash(link, files, showProgress());
    console.log("The board confirms that the firmware started.");
  });
}

export function openRepl(options: Options): Promise<void> {
  return Link.using(options.port, loadProfile(options.board ?? "pico", null).baud, repl);
}

export function map(options: Options): Promise<void> {
  return mapPanel(warnedProfile(requiredBoard(options), null), options.port, options.out ?? "panel.json", showProgress());
}

export async function renderPanel(values: string[], options: Options): Promise<void> {
  const svg = await render(loadProfile(options.board ?? "pico", options.panel), values, options);
  if (options.out) saveFile(options.out, svg);
  else process.stdout.write(svg);
}
