import type { Profile } from "../config/profile";
import { later } from "../later";
import { BOOT_FILE, type Files } from "./names";
import { prebuilt } from "./prebuilt";
import { buildProfile } from "./profile";
import type * as Programs from "./program";

/** The text of dist/HT1621.js. */
export function buildDriver(): Promise<string> {
  return Promise.resolve(prebuilt("HT1621.js"));
}

/** Checks and compiles a user's program; with no file, gives the timer app. */
export async function buildApp(file?: string, check = true): Promise<Programs.Program> {
  if (file === undefined) return { files: { [BOOT_FILE]: prebuilt("app.js") }, boardModules: [], sources: [], maps: {}, warnings: [] };
  return later<typeof Programs>("build/program").buildProgram(file, check);
}

/** The driver and the profile, which any program needs. */
export function buildModules(profile: Profile): Files {
  return { HT1621: prebuilt("HT1621.js"), "HT1621-profile": buildProfile(profile) };
}

/** The boot file comes last, so that an upload which is cut short never boots. */
export function filesOf(profile: Profile, program: Programs.Program): Files {
  const { [BOOT_FILE]: boot, ...modules } = program.files;
  return { ...buildModules(profile), ...modules, [BOOT_FILE]: boot };
}

export async function buildFirmware(profile: Profile, app?: string): Promise<Files> {
  return filesOf(profile, await buildApp(app));
}
