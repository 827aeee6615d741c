// A small build: the driver and the profile, with only what one program can reach.
import { BOARD_TYPES } from "../espruino/boards";
import { familyOf } from "../families";
import { hasPlainPins } from "../config/pins";
import { displaysOf, type Profile } from "../config/profile";
import { CALLS, EVERYTHING, namesOf } from "../driver/features";
import type { JoinOptions } from "../driver/join";
import { linkSmall, linkWhole } from "../driver/link";
import { PAGES, type Files } from "../espruino/names";
import { buildProfile } from "./profile";
import type { Program } from "../program/program";
import { type Usage } from "../program/usage/usage";

export interface SmallBuild {
  /** The driver and the profile. */
  modules: Files;
  /** The calls that the driver lacks. */
  leftOut: string[];
  /** Why it has more than the program names. */
  reasons: string[];
}

export interface SmallOptions extends JoinOptions {
  /** True if the board is known not to be the one that the profile names. */
  isOtherBoard?: boolean;
}

const CURE = " To make it small, spell the names out on that line, or give the value there a type of its own.";

function featuresFor({ names, own }: Usage, profile: Profile, isOtherBoard = false): Set<string> {
  const { family } = BOARD_TYPES[profile.board];
  const allOptions = displaysOf(profile).map(({ options }) => options);
  const kept = new Set(CALLS.filter(name => names.includes(name)));
  const add = (...features: string[]) => features.forEach(name => kept.add(name));
  if (own.options) add(...namesOf("beforeConnect"));
  if (names.includes("prototype")) add(...namesOf("constructors"));
  if (own.options || allOptions.some(({ refresh }) => refresh) || names.includes("repairs")) add("refresh");
  if (own.panel) add(...namesOf("panels"));
  if (own.wiring || isOtherBoard || !hasPlainPins(profile)) add(...namesOf("buses", "processors"));
  else if (family === "esp") add("portable");
  // A program may leave the profile's options out, and so get the bus that they turn down.
  else add("thumb", family, ...(allOptions.some(({ bus }) => bus === "portable") ? ["portable"] : []));
  return kept;
}

async function wholeModules(profile: Profile, options: JoinOptions): Promise<Files> {
  return { HT1621: await linkWhole(familyOf(profile), options), "HT1621-profile": buildProfile(profile) };
}

async function smallModules(profile: Profile, usage: Usage, kept: ReadonlySet<string>, options: JoinOptions) {
  const firstOnly = !usage.names.includes("displays") && !usage.own.panelData;
  const displays = firstOnly ? [profile] : displaysOf(profile);
  const [panels, checkedOptions] = [displays.map(each => each.panel), displays.map(each => each.options)];
  const { code, fit } = await linkSmall({ start: "start", kept, panels, checkedOptions }, options);
  return { HT1621: code, "HT1621-profile": buildProfile(profile, { compiledOnly: !usage.own.panelData, firstOnly, fit }) };
}

export async function buildSmall(profile: Profile, program: Program, options: SmallOptions = {}): Promise<SmallBuild> {
  const usage = program.usage();
  const kept = usage.anything ? EVERYTHING : featuresFor(usage, profile, options.isOtherBoard);
  const modules = await (usage.anything ? wholeModules(profile, options) : smallModules(profile, usage, kept, options));
  const { wiring, options: ownOptions, panel } = usage.own;
  const reasons = usage.anything ? [`It keeps the whole driver, since ${usage.anything}.${CURE}`] : [
    wiring
      ? `It keeps both buses and the checks of connect, since ${wiring}.`
      : ownOptions && `It keeps the refresh and the checks of connect, since ${ownOptions}.`,
    panel && `It keeps the panel compiler, since ${panel}.`,
  ].filter(reason => typeof reason === "string");
  if (profile.board === "esp8266" && PAGES in program.files) {
    reasons.push(`Warning: ${PAGES} takes more stack than an ESP8266 has, which can crash it.`);
  }
  return { modules, leftOut: CALLS.filter(name => !kept.has(name)), reasons };
}
