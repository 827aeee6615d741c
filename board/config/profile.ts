import path from "node:path";
import type { ChipOptions, Panel } from "HT1621";
import { UserError } from "../host/errors";
import { BOARD } from "../host/paths";
import { checkPackage, checkSupply } from "./chip";
import { Document, resolveNamed, type Place } from "./document";
import { BOARD_TYPES, type BoardName } from "../espruino/boards";
import { FAMILIES, familyOf, familyOfModel, familyOfPanel, type Family } from "../families";
import { findPanel, loadPanel, readPanel } from "./panel";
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

const OTHER_CHIPS: [name: RegExp, reason: string][] = [
  [/^[a-z]{2,3}162(0|20)/i, ": it needs a crystal, and its timing is unchecked"],
  [/^[a-z]{2,3}162[35]/i, ": its addresses have a seventh bit"],
  [/^[a-z]{2,3}1626/i, ": it has 16 commons"],
  [/^[a-z]{2,3}16(2[47-9]|[3-9]\d|[a-z]\d)/i, ""],
];

/** A relative of the HT1621 is no slip of the pen for it. */
function otherChip(place: Place, name: string): string | undefined {
  if (place.at(-1) !== "model") return undefined;
  const reason = OTHER_CHIPS.find(([pattern]) => pattern.test(name))?.[1];
  return reason === undefined ? undefined : `the ${name.slice(0, 20)} is another chip, which this driver does not support${reason}`;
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
  const isShipped = path.dirname(document.file) === path.join(BOARD, "profiles");

  /** `usual` is the family of the first display, for a further one. */
  function readDisplay(entry: ChipEntry, pins: Wiring, place: Place, given?: string | null, usual?: Family): DisplayProfile {
    const { vdd, clock, bus, refresh } = entry;
    const reading = given === null
      ? { panel: noPanel(assumedFamily(document, entry)), warnings: [] }
      : readPanel(given ?? ownPanel(document, place, entry, usual));
    const family = familyOfPanel(reading.panel);
    const isMixed = (familyOfModel(entry.model) ?? family) !== family;
    // A shipped profile describes a board, so it serves for the glass of either family.
    const model = isMixed && isShipped ? family.name : entry.model;
    if (isMixed && !isShipped) {
      document.problem([...place, "model"], `the ${model} cannot drive a panel of ${reading.panel.commons} commons; ` +
        `write "${family.name}" here, or choose another panel`);
    } else if (usual && family !== usual && given !== null) {
      document.problem(place, `this is an ${family.name}, and the first display an ${usual.name}; one profile cannot mix the two`);
    }
    const display: DisplayProfile = { pins: inCapitals(pins), options: { model, vdd, clock, bus, refresh }, panel: reading.panel };
    const context = { document, place, board, piezo, warnings };
    warnings.push(...reading.warnings);
    checkPackage(context, display, isMixed ? undefined : entry.package);
    checkSupply(context, display);
    return entry.upsideDown ? { ...display, panel: turned(display.panel) } : display;
  }

  const profile: Profile = {
    board, piezo, ...readDisplay(file, file.pins, [], panel), baud: file.baud ?? BOARD_TYPES[board].baud, warnings,
  };
  for (const [name, entry] of Object.entries(file.displays ?? {})) {
    const pins = { cs: entry.cs, wr, data, rd, irq: entry.irq };
    (profile.displays ??= {})[name] = readDisplay(entry, pins, ["displays", name], panel === null ? null : undefined, familyOf(profile));
  }
  checkPins(document, profile);
  document.throwProblems();
  return profile;
}

/** Stands for a panel that is yet to be mapped. */
export function noPanel({ biases, commons }: Family): Panel {
  return { bias: biases[0], commons: commons[0], digits: [] };
}

/** The panel that a profile names may be the very one that is yet to be mapped. */
function assumedFamily(document: Document, { model, panel }: ChipEntry): Family {
  try {
    return familyOfModel(model) ?? (panel ? familyOfPanel(loadPanel(findPanel(panel, path.dirname(document.file)))) : FAMILIES[0]);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return FAMILIES[0];
  }
}

function inCapitals(pins: Wiring): Wiring {
  const wired = Object.entries(pins).filter(([, pin]) => pin) as [string, string][];
  return Object.fromEntries(wired.map(([line, pin]) => [line, pin.toUpperCase()])) as unknown as Wiring;
}

function ownPanel(document: Document, place: Place, entry: ChipEntry, usual = FAMILIES[0]): string {
  try {
    return findPanel(entry.panel ?? (familyOfModel(entry.model) ?? usual).usualPanel, path.dirname(document.file));
  } catch (error) {
    if (error instanceof UserError) document.problem([...place, "panel"], error.message);
    document.throwProblems();
    throw error;
  }
}
