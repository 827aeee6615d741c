import { BOARD_TYPES } from "../espruino/boards";
import { FAMILIES, familyOf, type Family } from "../families";
import type { Profile } from "../config/profile";
import { BOOT_FILE, OWN_MODULES, PAGES, type Files } from "../espruino/names";
import { linkWhole } from "../driver/link";
import { prebuilt, type OwnProgram } from "../driver/prebuilt";
import { withHeading } from "./heading";
import { buildProfile } from "./profile";
import type * as Programs from "../program/program";
import type { Usage } from "../program/usage/usage";
import { storageBytes } from "../espruino/room";
import type * as Small from "./small";
import { withSocketPower } from "./sockets";
import { toTokens } from "../espruino/tokens";

/** In bytes. Linking a driver for the board takes seconds the first time, which is worth it only up to here. */
const SMALL_STORAGE = 40 * 1024;

export interface FirmwareOptions {
  /** Keeps only what the program can reach. */
  small?: boolean;
}

/** With `small` left out, the build is small only if the whole driver does not suit the board. */
export interface Target extends FirmwareOptions {
  /** The bytes of Storage that there is room for. By default, all that the profile's board has. */
  room?: number;
  isOtherBoard?: boolean;
  /** Gives the driver as `flash` stores it, which is no longer text. */
  tokenised?: boolean;
}

export interface Firmware {
  files: Files;
  small?: Small.SmallBuild;
  /** Why it is small, if that was not asked for. */
  whySmall?: string;
}

/** The text of dist/HT1621.js. */
export function buildDriver(): Promise<string> {
  return Promise.resolve(wholeDriver(FAMILIES[0]));
}

export function wholeDriver({ name }: Family): string {
  return withHeading(`${name} driver`, prebuilt(`${name}/whole.js`));
}

/** One of the project's own programs. */
export function prebuiltProgram(name: OwnProgram): Programs.Program {
  const { code, usage } = JSON.parse(prebuilt(`${name}/program.json`)) as { code: string; usage: Usage };
  return { files: { [BOOT_FILE]: code }, boardModules: [], sources: [], maps: {}, warnings: [], isOurs: true, usage: () => usage };
}

/** Checks and compiles a user's program; with no file, gives the timer app. */
export async function buildApp(file?: string, check = true): Promise<Programs.Program> {
  if (file === undefined) return prebuiltProgram("app");
  const program = await (require("../program/program") as typeof Programs).buildProgram(file, check);
  return program.boardModules.includes(PAGES) ? withPages(program) : program;
}

export function pagesModule(): Files {
  return { [PAGES]: prebuiltProgram("pages").files[BOOT_FILE] };
}

function withPages(program: Programs.Program): Programs.Program {
  return {
    ...program,
    files: { ...pagesModule(), ...program.files },
    boardModules: program.boardModules.filter(name => name !== PAGES),
    usage() {
      const usage = program.usage();
      return { ...usage, names: [...usage.names, ...prebuiltProgram("pages").usage().names] };
    },
  };
}

/** The whole driver and the profile, which any program can use. */
export function buildModules(profile: Profile): Files {
  return { HT1621: wholeDriver(familyOf(profile)), "HT1621-profile": buildProfile(profile) };
}

/** It does the profile too. The program keeps its text, since the positions in its traces must fit its source map. */
export function withDriverTokenised(files: Files): Files {
  return { ...files, ...Object.fromEntries(OWN_MODULES.filter(name => name in files).map(name => [name, toTokens(files[name])])) };
}

/** The whole driver and the profile as `flash` stores them. Where Storage is small, other processors' registers go. */
export async function flashedModules(profile: Profile, isOtherBoard = false): Promise<Files> {
  const { family, storage } = BOARD_TYPES[profile.board];
  const HT1621 = await linkWhole(familyOf(profile), {}, !isOtherBoard && storage <= SMALL_STORAGE ? family : undefined);
  return withDriverTokenised({ HT1621, "HT1621-profile": buildProfile(profile) });
}

/** The boot file comes last, so that an upload which is cut short never boots. */
function withProgram(modules: Files, program: Files): Files {
  const { [BOOT_FILE]: boot, ...own } = program;
  return { ...modules, ...own, [BOOT_FILE]: boot };
}

function whyNotWhole(profile: Profile, whole: Files, room: number): string | undefined {
  const { isShortOfVariables, variables } = BOARD_TYPES[profile.board];
  if (storageBytes(whole) > room) return `the whole driver would need ${storageBytes(whole)} bytes of Storage`;
  return isShortOfVariables ? `the whole driver would take most of the board's ${variables} variables` : undefined;
}

export async function firmwareOf(profile: Profile, program: Programs.Program, target: Target = {}): Promise<Firmware> {
  const { tokenised, isOtherBoard } = target;
  const own = withSocketPower(program, profile);
  const whole = withProgram(tokenised ? await flashedModules(profile, isOtherBoard) : buildModules(profile), own);
  const whySmall = target.small === undefined
    ? whyNotWhole(profile, whole, target.room ?? BOARD_TYPES[profile.board].storage)
    : undefined;
  if (!target.small && !whySmall) return { files: whole };
  const small = await (require("./small") as typeof Small).buildSmall(profile, program, target);
  return { files: withProgram(tokenised ? withDriverTokenised(small.modules) : small.modules, own), small, whySmall };
}

export async function buildFirmware(
  profile: Profile,
  app?: string,
  { small = false }: FirmwareOptions = {},
): Promise<Files> {
  return (await firmwareOf(profile, await buildApp(app), { small })).files;
}
