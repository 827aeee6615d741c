// Checks a profile's chip against its package and its supply.
import { BOARD_TYPES, type BoardName } from "../espruino/boards";
import { describe, type Document, type Place } from "./document";
import { PACKAGES } from "./packages";
import { familyOf } from "../families";
import { positionsOf } from "./panel-rules";
import type { DisplayProfile } from "./profile";

interface Context {
  document: Document;
  /** Where the chip's keys are in the file. Empty for the first chip. */
  place: Place;
  board: BoardName;
  piezo?: string;
  warnings: string[];
}

export function checkPackage({ document, place, piezo, warnings }: Context, display: DisplayProfile, name?: string): void {
  const { options, pins, panel } = display;
  if (name === undefined) return;
  const { model, clock } = options;
  const ofAnyModel = familyOf(display).name === "HT1621" ? { ...PACKAGES.CMS1621, ...PACKAGES.CS1621 } : PACKAGES.HT1622;
  const packages = (model ? PACKAGES[model] : ofAnyModel) ?? {};
  const chip = `${model ?? "chip"} in ${name}`;
  const pinout = packages[name];
  const isListComplete = !model || ["CS1621", "CMS1621", "TM1621B"].includes(model);
  if (!(name in packages) && isListComplete) {
    return document.problem(
      [...place, "package"], `the ${model} does not come in ${name}; use one of ${Object.keys(packages).join(", ")}`,
    );
  }
  if (!pinout) {
    return void warnings.push(`The pins of the ${chip} are not known, so the profile is not checked against them.`);
  }

  const at = (line: string) => (place.length ? [...place, line] : ["pins", line]);
  for (const line of ["rd", "irq"] as const) {
    if (!pins[line] || pinout[line]) continue;
    // A further chip shares RD with the first, and goes without it if it has none.
    if (place.length && line === "rd") delete pins.rd;
    else document.problem(at(line), `the ${chip} has no ${line.toUpperCase()} pin; remove "${line}"`);
  }
  if (clock === "crystal" && !pinout.crystal) {
    document.problem([...place, "clock"], `the ${chip} has no pins for a crystal; use "rc"`);
  }
  const absent = positionsOf(panel).filter(({ position: [seg] }) =>
    !pinout.segs.some(([first, last]) => seg >= first && seg <= last));
  if (absent.length) {
    const segs = [...new Set(absent.map(({ position }) => position[0]))].sort((a, b) => a - b);
    document.problem([...place, "package"], `the panel uses SEG ${segs.join(", ")} (first at ${describe(absent[0].place)}), ` +
      `but the ${chip} ` +
      `has only SEG ${pinout.segs.map(range => range.join("-")).join(", ")}; correct the package or the panel`);
  }
  if (!pinout.bz) display.hasBuzzerPin = false;
  if (!pinout.bz && !piezo && !place.length) {
    warnings.push(`The ${chip} has no BZ pin, so the buzzer is silent unless the profile names a "piezo" pin.`);
  }
}

export function checkSupply({ document, place, board, warnings }: Context, display: DisplayProfile): void {
  const { pins, options: { model, vdd = 3.3, clock } } = display;
  const { name, lowestVolts, hasCrystal } = familyOf(display);
  if (vdd < lowestVolts) document.problem([...place, "vdd"], `${vdd} V is too little; the ${name} needs ${lowestVolts} V`);
  if (clock === "crystal" && !hasCrystal) document.problem([...place, "clock"], `the ${name} takes no crystal; use "rc"`);
  if (vdd > 5.2 && model !== "CMS1621") {
    document.problem([...place, "vdd"], `${vdd} V is too much; only the CMS1621 takes more than 5.2 V`);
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
