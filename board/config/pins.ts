// Checks a profile's pins against what its board has.
import type { Document, Place } from "./document";
import { BOARD_TYPES } from "../espruino/boards";
import type { Profile } from "./profile";

/** True if native code is sure to reach each line of the bus. */
export function hasPlainPins({ board, pins: { cs, wr, data, rd }, displays = {} }: Profile): boolean {
  const { pins, indirectPins = [] } = BOARD_TYPES[board];
  const lines = [cs, wr, data, rd, ...Object.values(displays).map(each => each.pins.cs)];
  return lines.every(pin => pin === undefined || (pins.includes(pin) && !indirectPins.includes(pin)));
}

/** Runs of neighbours are given by their ends: "D0 to D21, D26 to D48". */
function listPins(pins: string[]): string {
  const follows = (pin: string, other?: string) => other === pin[0] + (Number(pin.slice(1)) - 1);
  const firsts = pins.filter((pin, index) => !follows(pin, pins[index - 1]));
  const lasts = pins.filter((pin, index) => index === pins.length - 1 || !follows(pins[index + 1], pin));
  return firsts.map((first, run) => (first === lasts[run] ? first : `${first} to ${lasts[run]}`)).join(", ");
}

const UNWATCHED = "cannot be watched by a released Espruino, so no tick or timeout would be heard";

const isEsp32Input = (pin: string) => /^D3[4-9]$/.test(pin);

/** Each pin that the file gives, with its place there and the name of what it is for. */
function usesOf({ pins, piezo, displays = {} }: Profile): { place: Place; line: string; pin?: string }[] {
  return [
    ...Object.entries(pins).map(([line, pin]) => ({ place: ["pins", line], line, pin: pin as string })),
    { place: ["piezo"], line: "piezo", pin: piezo },
    ...Object.entries(displays).flatMap(([name, display]) => (["cs", "irq"] as const).map(line =>
      ({ place: ["displays", name, line], line: `the ${line} of "${name}"`, pin: display.pins[line] }))),
  ];
}

export function checkPins(document: Document, profile: Profile): void {
  const { board, warnings } = profile;
  const { pins: own, relativesPins = [], cautions, irqCautions, unwatchable = [] } = BOARD_TYPES[board];
  const users = new Map<string, string>();
  for (const { place, line, pin } of usesOf(profile)) {
    if (pin === undefined) continue;
    const kind = String(place.at(-1));
    const reasons = Object.entries({ ...cautions, ...(kind === "irq" && { [UNWATCHED]: unwatchable, ...irqCautions }) });
    const caution = reasons.filter(([, these]) => these.includes(pin)).map(([reason]) => reason).join(". It also ");
    if (!own.includes(pin) && !relativesPins.includes(pin)) {
      document.problem(
        place, `the ${board} has no pin ${pin}; use the name that Espruino gives it, among ${listPins(own)}`,
      );
    } else if (!own.includes(pin)) {
      const advice = board === "esp32"
        ? 'For a C3 or an S3, set "board" to "esp32c3" or "esp32s3"'
        : "That is fine if yours is another board that has it";
      warnings.push(`The ${board} itself has no pin ${pin}, which is given for ${line}. ${advice}.`);
    } else if (caution) {
      warnings.push(`The ${board}'s ${pin} ${caution}. Move ${line} to another pin if you can.`);
    } else if (board === "esp32" && isEsp32Input(pin) && !["irq", "piezo"].includes(kind)) {
      warnings.push(`The ESP32's ${pin} is an input only, so it cannot drive ${line}.`);
    }
    if (users.has(pin)) {
      document.problem(place, `${pin} is already used for ${users.get(pin)}; give each line its own pin`);
    }
    users.set(pin, line);
  }
  checkEsp32Piezo(profile);
}

/** The display works all the same, so the profile loads, without its piezo. */
function checkEsp32Piezo(profile: Profile): void {
  const { board, piezo = "" } = profile;
  const fault = ["D25", "D26"].includes(piezo) ? "is a DAC" : isEsp32Input(piezo) && "is an input only";
  if (board !== "esp32" || !fault) return;
  profile.warnings.push(
    `The ESP32's ${piezo} ${fault}, and cannot make a tone. The piezo is left out: move it to another pin, ` +
    `such as D27.`,
  );
  profile.piezo = undefined;
}
