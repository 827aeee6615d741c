import path from "node:path";
import type { ChipOptions, Panel } from "HT1621";
import { UserError } from "../host/errors";
import { BOARD } from "../host/paths";
import { checkPackage, checkSupply } from "./chip";
import { Document, resolveNamed, type Place } from "./document";
import { BOARD_TYPES, type BoardName } from "../espruino/boards";
import { doubtsAbout, findPanel, loadPanel } from "./panel";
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

/** One chip and its glass. */
export interface DisplayProfile {
  pins: Wiring;
  options: ChipOptions;
  panel: Panel;
  /** False if the chip's package has no BZ. */
  hasBuzzerPin?: boolean;
}

export interface Profile extends DisplayProfile {
  board: BoardName;
  /** The pin of a piezo that stands in for BZ. */
  piezo?: string;
  /** Further chips, by name. */
  displays?: Record<string, DisplayProfile>;
  baud: number;
  /** What is doubtful, but no reason to refuse. */
  warnings: string[];
}

interface ChipEntry extends ChipOptions {
  package?: string;
  panel?: string;
  upsideDown?: boolean;
}

interface ProfileFile extends ChipEntry {
  board: BoardName;
  pins: Wiring;
  piezo?: string;
  displays?: Record<string, ChipEntry & Pick<Wiring, "cs" | "irq">>;
  baud?: number;
}

/** The profile's own display, and then the further ones. */
export function displaysOf(profile: Profile): DisplayProfile[] {
  return [profile, ...Object.values(profile.displays ?? {})];
}

/** A relative of the HT1621 is no slip of the pen for it. */
function otherChip(place: Place, name: string): string | undefined {
  if (place.at(-1) !== "model") return undefined;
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
  const { board, pins: { wr, data, rd } } = file;
  const piezo = file.piezo?.toUpperCase();
  const warnings: string[] = [];

  function readDisplay(entry: ChipEntry, pins: Wiring, place: Place, given?: string | null): DisplayProfile {
    const { model, vdd, clock, bus, refresh } = entry;
    const display: DisplayProfile = {
      pins: inCapitals(pins),
      options: { model, vdd, clock, bus, refresh },
      panel: given === null ? NO_PANEL : loadPanel(given ?? ownPanel(document, place, entry)),
    };
    const context = { document, place, board, piezo, warnings };
    warnings.push(...doubtsAbout(display.panel));
    checkPackage(context, display, entry.package);
    checkSupply(context, display);
    return entry.upsideDown ? { ...display, panel: turned(display.panel) } : display;
  }

  const profile: Profile = {
    board, piezo, ...readDisplay(file, file.pins, [], panel), baud: file.baud ?? BOARD_TYPES[board].baud, warnings,
  };
  for (const [name, entry] of Object.entries(file.displays ?? {})) {
    const pins = { cs: entry.cs, wr, data, rd, irq: entry.irq };
    (profile.displays ??= {})[name] = readDisplay(entry, pins, ["displays", name], panel === null ? null : undefined);
  }
  checkPins(document, profile);
  document.throwProblems();
  return profile;
}

const NO_PANEL: Panel = { bias: "1/3", commons: 4, digits: [] };

function inCapitals(pins: Wiring): Wiring {
  const wired = Object.entries(pins).filter(([, pin]) => pin) as [string, string][];
  return Object.fromEntries(wired.map(([line, pin]) => [line, pin.toUpperCase()])) as unknown as Wiring;
}

function ownPanel(document: Document, place: Place, entry: ChipEntry): string {
  try {
    return findPanel(entry.panel ?? "pdc-6x1", path.dirname(document.file));
  } catch (error) {
    if (error instanceof UserError) document.problem([...place, "panel"], error.message);
    document.throwProblems();
    throw error;
  }
}
