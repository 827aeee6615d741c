// The options that commands share, and what they load.
import { buildApp } from "../payload/firmware";
import { BUILT_IN_MODULES, missingModuleAdvice } from "../espruino/names";
import type { Program } from "../program/program";
import { loadProfile, type Profile } from "../config/profile";
import type { ImagePaths } from "../emulator/image";
import { UserError } from "../host/errors";
import type { Dialer } from "../link/transport";

export interface Options extends ImagePaths {
  board?: string;
  panel?: string;
  port?: string;
  model?: string;
  /** By default, the espruino CLI opens the port. */
  dialer?: Dialer;
  out?: string;
  vcd?: string;
  listen?: number;
  emulated?: boolean;
  /** False for --no-check. */
  check?: boolean;
  /** Undefined leaves the choice to the build. */
  small?: boolean;
  oneFile?: string;
  module?: string;
  watch?: boolean;
  web?: boolean;
  stubs?: string;
}

export function warn(warnings: string[]): void {
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}

export function warnedProfile(board: string, panel?: string | null): Profile {
  const profile = loadProfile(board, panel);
  warn(profile.warnings);
  return profile;
}

export function requiredBoard({ board }: Options): string {
  if (!board) {
    throw new UserError(
      "Name the board with --board (BOARD= in make): a shipped profile such as pico, or the path of one.",
    );
  }
  return board;
}

export async function warnedProgram(app: string | undefined, { check }: Options, profile: Profile): Promise<Program> {
  const program = await buildApp(app, check);
  if (profile.board === "esp8266" && Object.values(program.files).some(code => /\bmcu"?:(!0|true)/.test(code))) {
    program.warnings.push("mcu: true does nothing on an ESP8266, where Espruino cannot arm the watchdog.");
  }
  warn(program.warnings);
  return program;
}

/** For when there is no board to ask. Returns the warnings. */
export function warnOfModules({ boardModules }: Program, standIns: string[] = []): string[] {
  const unknown = boardModules.filter(name => !BUILT_IN_MODULES.includes(name) && !standIns.includes(name));
  const warnings = unknown.map(name =>
    `The module "${name}" is neither in modules/ nor built in. ${missingModuleAdvice(name)}`);
  warn(warnings);
  return warnings;
}
