// A small build: the driver and the profile, with only what one program can reach.
import { BOARD_TYPES } from "../espruino/boards";
import { hasPlainPins } from "../config/pins";
import type { Profile } from "../config/profile";
import { CALLS, EVERYTHING, namesOf } from "../driver/features";
import { joinDriver, type JoinOptions, type Parts } from "../driver/join";
import type { Files } from "../espruino/names";
import { prebuilt } from "../driver/prebuilt";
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

export interface SmallOptions extends Pick<JoinOptions, "loaders"> {
  /** True if the board is known not to be the one that the profile names. */
  isOtherBoard?: boolean;
}

function featuresFor({ names, own }: Usage, profile: Profile, isOtherBoard = false): Set<string> {
  const { family } = BOARD_TYPES[profile.board];
  const kept = new Set(CALLS.filter(name => names.includes(name)));
  const add = (...features: string[]) => features.forEach(name => kept.add(name));
  if (own.options) add(...namesOf("beforeConnect"));
  if (own.options || profile.options.refresh || names.includes("repairs")) add("refresh");
  if (own.panel) add(...namesOf("panels"));
  if (own.wiring || isOtherBoard || !hasPlainPins(profile)) add(...namesOf("buses", "processors"));
  else if (family === "esp") add("portable");
  // A program may leave the profile's options out, and so get the bus that they turn down.
  else add("thumb", family, ...(profile.options.bus === "portable" ? ["portable"] : []));
  return kept;
}

export async function buildSmall(profile: Profile, program: Program, options: SmallOptions = {}): Promise<SmallBuild> {
  const usage = program.usage();
  const kept = usage.anything ? EVERYTHING : featuresFor(usage, profile, options.isOtherBoard);
  const isPrebuilt = kept === EVERYTHING && options.loaders !== false;
  const driver = isPrebuilt
    ? prebuilt("HT1621.js")
    : await joinDriver(JSON.parse(prebuilt("parts.json")) as Parts, kept, { ...options, checkedOptions: [profile.options] });
  const { wiring, options: ownOptions, panel } = usage.own;
  const reasons = usage.anything ? [`It keeps the whole driver, since ${usage.anything}.`] : [
    wiring
      ? `It keeps both buses and the checks of connect, since ${wiring}.`
      : ownOptions && `It keeps the refresh and the checks of connect, since ${ownOptions}.`,
    panel && `It keeps the panel compiler, since ${panel}.`,
  ].filter(reason => typeof reason === "string");
  return {
    modules: {
      HT1621: driver,
      "HT1621-profile": buildProfile(profile, { compiledOnly: !usage.anything && !usage.own.panelData }),
    },
    leftOut: CALLS.filter(name => !kept.has(name)),
    reasons,
  };
}
