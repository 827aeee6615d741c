import path from "node:path";
import type { ChipOptions, Panel } from "HT1621";
import { UserError } from "../host/errors";
import { BOARD } from "../host/paths";
import { describe, Document, resolveNamed, type Place } from "./document";
import { BOARD_TYPES, type BoardName } from "../espruino/boards";
import { PACKAGES } from "./packages";
import { doubtsAbout, findPanel, loadPanel, positionsOf } from "./panel";
import { checkPins } from "./pins";
import { schemaChecker } from "./schema";
import { turned } from "./upside-down";

/** Pin names, such as "B10", by line. */
export interface Wiring {
  cs: string;
  wr: string;
  data: string;
  rd?: string;
  irq?: string;
}

export interface Profile {
  board: BoardName;
  pins: Wiring;
  /** The pin of a piezo that stands in for BZ. */
  piezo?: string;
  /** False if the chip's package has no BZ. */
  hasBuzzerPin?: boolean;
  options: ChipOptions;
  panel: Panel;
  baud: number;
  /** What is doubtful, but no reason to refuse. */
  warnings: string[];
}

interface ProfileFile extends ChipOptions {
  board: BoardName;
  pins: Wiring;
  piezo?: string;
  package?: string;
  panel?: string;
  upsideDown?: boolean;
  baud?: number;
}

/** A relative of the HT1621 is no slip of the pen for it. */
function otherChip([key]: Place, name: string): string | undefined {
  if (key !== "model") return undefined;
  if (/^[a-z]{2,3}1620/i.test(name)) {
    return `the ${name.slice(0, 20)} is another chip, which this driver does not support: it needs a crystal, ` +
      `and its timing is unchecked`;
  }
  return /^[a-z]{2,3}16(2[2-9]|[3-9]\d|[a-z]\d)/i.test(name)
    ? `the ${name.slice(0, 20)} is another chip, which this driver does not support`
    : undefined;
}

const checkSchema = schemaChecker<ProfileFile>("profile", otherChip);

/**
 * A shipped profile by its name, or a profile file. `panel` replaces the profile's own; null leaves
 * that unread, for a panel that is yet to be mapped.
 */
export function loadProfile(nameOrPath: string, panel?: string | null): Profile {
  const document = new Document(resolveNamed(nameOrPath, path.join(BOARD, "profiles"), ".", "board profile"));
  const file = checkSchema(document);
  const { board, model, vdd, clock, bus, refresh } = file;
  const profile: Profile = {
    board,
    pins: Object.fromEntries(
      Object.entries(file.pins).map(([line, pin]: [string, string]) => [line, pin.toUpperCase()]),
    ) as unknown as Wiring,
    piezo: file.piezo?.toUpperCase(),
    options: { model, vdd, clock, bus, refresh },
    panel: panel === null ? { bias: "1/3", commons: 4, digits: [] } : loadPanel(panel ?? ownPanel(document, file)),
    baud: file.baud ?? BOARD_TYPES[board].baud,
    warnings: [],
  };
  profile.warnings.push(...doubtsAbout(profile.panel));
  checkPins(document, profile);
  checkPackage(document, profile, file.package);
  checkSupply(document, profile);
  if (file.upsideDown) profile.panel = turned(profile.panel);
  document.throwProblems();
  return profile;
}

function ownPanel(document: Document, file: ProfileFile): string {
  try {
    return findPanel(file.panel ?? "pdc-6x1", path.dirname(document.file));
  } catch (error) {
    if (error instanceof UserError) document.problem(["panel"], error.message);
    document.throwProblems();
    throw error;
  }
}

function checkPackage(document: Document, profile: Profile, name?: string): void {
  const { options, pins, piezo, panel, warnings } = profile;
  if (name === undefined) return;
  const { model, clock } = options;
  const packages = model ? (PACKAGES[model] ?? {}) : { ...PACKAGES.CMS1621, ...PACKAGES.CS1621 };
  const chip = `${model ?? "chip"} in ${name}`;
  const pinout = packages[name];
  const isListComplete = !model || ["CS1621", "CMS1621", "TM1621B"].includes(model);
  if (!(name in packages) && isListComplete) {
    return document.problem(
      ["package"], `the ${model} does not come in ${name}; use one of ${Object.keys(packages).join(", ")}`,
    );
  }
  if (!pinout) {
    return void warnings.push(`The pins of the ${chip} are not known, so the profile is not checked against them.`);
  }

  for (const line of ["rd", "irq"] as const) {
    if (pins[line] && !pinout[line]) {
      document.problem(["pins", line], `the ${chip} has no ${line.toUpperCase()} pin; remove "${line}"`);
    }
  }
  if (clock === "crystal" && !pinout.crystal) {
    document.problem(["clock"], `the ${chip} has no pins for a crystal; use "rc"`);
  }
  const absent = positionsOf(panel).filter(({ position: [seg] }) =>
    !pinout.segs.some(([first, last]) => seg >= first && seg <= last));
  if (absent.length) {
    const segs = [...new Set(absent.map(({ position }) => position[0]))].sort((a, b) => a - b);
    document.problem(["package"], `the panel uses SEG ${segs.join(", ")} (first at ${describe(absent[0].place)}), ` +
      `but the ${chip} ` +
      `has only SEG ${pinout.segs.map(range => range.join("-")).join(", ")}; correct the package or the panel`);
  }
  if (!pinout.bz) profile.hasBuzzerPin = false;
  if (!pinout.bz && !piezo) {
    warnings.push(`The ${chip} has no BZ pin, so the buzzer is silent unless the profile names a "piezo" pin.`);
  }
}

function checkSupply(document: Document, { board, options: { model, vdd = 3.3 }, pins, warnings }: Profile): void {
  if (vdd > 5.2 && model !== "CMS1621") {
    document.problem(["vdd"], `${vdd} V is too much; only the CMS1621 takes more than 5.2 V`);
  }
  // A high input is 0.8 of the supply, or 0.6 for the CMS1621.
  const high = vdd * (model === "CMS1621" ? 0.6 : 0.8);
  if (high > 3.31) {
    warnings.push(`At ${vdd} V the chip needs ${high.toFixed(1)} V for a high input, ` +
      `and the ${board}'s pins give 3.3 V. ` +
      "Power the chip from 3.3 V, or shift the levels.");
  }
  if (vdd > 3.6 && !BOARD_TYPES[board].fiveVoltTolerant) {
    warnings.push(
      `The chip ${pins.rd ? "drives DATA and " : ""}pulls the bus up to ${vdd} V, ` +
      `which the ${board}'s 3.3 V pins do not tolerate. Shift the levels.`,
    );
  } else if (vdd > 3.6 && high <= 3.31) {
    warnings.push(
      `At ${vdd} V the chip needs ${high.toFixed(1)} V for a high input, ` +
      `so the ${board}'s 3.3 V pins leave little margin.`,
    );
  }
}
