import fs from "node:fs";
import path from "node:path";
import type { Profile } from "../entry";
import { UserError } from "../errors";
import { FIRMWARE } from "../paths";
import { bundleModule, bundleProgram } from "./bundle";
import { literal, panelLiteral } from "./literal";

/** File contents by their name in the board's Storage. */
export type Files = Record<string, string>;

export const BOOT_FILE = ".bootcde";
export const TIMER_APP = path.join(FIRMWARE, "app", "main.ts");

let driver: Promise<string> | undefined;
let timerApp: Promise<string> | undefined;

/** The text of dist/HT1621.js. */
export function buildDriver(): Promise<string> {
  return (driver ??= bundleModule(path.join(FIRMWARE, "index.ts")));
}

/** Checks and compiles a user's program, or the timer app. */
export async function buildApp(file?: string): Promise<string> {
  if (file === undefined) return (timerApp ??= bundleProgram(TIMER_APP));
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UserError(`${file}: there is no such file`);
  if (!/(?<!\.d)\.[jt]s$/.test(file)) throw new UserError(`${file}: a program's name must end in .ts or .js`);
  return bundleProgram(path.resolve(file));
}

/** The module "HT1621-profile". Pin names go in as code: the profile's schema allows only a letter and digits. */
export function buildProfile({ pins, options, piezo, panel }: Profile): string {
  const wiring = Object.entries(pins).map(([line, pin]) => `${line}:${pin}`).join();
  const buzzer = piezo ? `pin:${piezo}` : "";
  return `exports={pins:{${wiring}},options:${literal(options)},buzzer:{${buzzer}},get panel(){return ${panelLiteral(panel)}}};`;
}

/** The driver and the profile, which any program needs. */
export async function buildModules(profile: Profile): Promise<Files> {
  return { HT1621: await buildDriver(), "HT1621-profile": buildProfile(profile) };
}

export async function buildFirmware(profile: Profile, app?: string): Promise<Files> {
  const program = await buildApp(app);
  return { ...(await buildModules(profile)), [BOOT_FILE]: program };
}
