import type { Model } from "HT1621";
import { is1622 } from "./limits";

export interface Settings {
  system: boolean;
  lcd: boolean;
  timer: boolean;
  watchdog: boolean;
  tone: boolean;
  irq: boolean;
  test: boolean;
  /** Whether the pitch code last sent was 0x60 rather than 0x40. */
  pitch60: boolean;
  clock: "crystal" | "rc" | "external";
  bias: "1/2" | "1/3" | "1/4";
  commons: number;
  /** The time base in Hz; the watchdog's period is 4 / rate seconds. */
  rate: number;
}

/** What no command can change. */
function fixedSettings(model: Model | undefined): Partial<Settings> {
  return is1622(model) ? { bias: "1/4", commons: 8 } : {};
}

/** The sheets give no default for bias, commons or pitch, so they start at what few panels want. */
export function powerOnSettings(model?: Model): Settings {
  return {
    system: false, lcd: false, timer: false, watchdog: false, tone: false, irq: false, test: false,
    pitch60: false, clock: "rc", bias: "1/2", commons: 2, rate: 128, ...fixedSettings(model),
  };
}

export function randomSettings(random: () => number, model?: Model): Settings {
  const flip = () => random() < 0.5;
  const below = (count: number) => Math.floor(random() * count);
  return {
    system: flip(), lcd: flip(), timer: flip(), watchdog: flip(), tone: flip(), irq: flip(), test: flip(),
    pitch60: flip(), clock: (["crystal", "rc", "external"] as const)[below(3)], bias: flip() ? "1/2" : "1/3",
    commons: 2 + below(3), rate: 1 << below(8), ...fixedSettings(model),
  };
}

type Effect = Partial<Settings> | "clear timer" | "clear watchdog";

/** Rows of a command table as the sheets print it, where X is either bit. */
type Commands = [pattern: string, effect: (code: number) => Effect | undefined][];

const OF_BOTH: Commands = [
  ["0000000X", code => (code & 1 ? { system: true } : { system: false, lcd: false })],
  ["0000001X", code => ({ lcd: !!(code & 1) })],
  ["000001X0", code => ({ timer: !!(code & 2) })],
  ["000001X1", code => ({ watchdog: !!(code & 2) })],
  ["00001000", () => ({ tone: false })],
  ["000110XX", () => ({ clock: "rc" })],
  ["000111XX", () => ({ clock: "external" })],
  ["100XXXXX", code => ({ irq: !!(code & 8) })],
  ["101XXXXX", code => ({ rate: 1 << (code & 7) })],
  ["11100000", () => ({ test: true })],
  ["11100011", () => ({ test: false })],
];

const OF_1621: Commands = [
  ...OF_BOTH,
  ["00001001", () => ({ tone: true })],
  ["0000110X", () => "clear timer"],
  ["0000111X", () => "clear watchdog"],
  ["000101XX", () => ({ clock: "crystal" })],
  ["0010XXXX", code => ((code & 12) === 12 ? undefined : { bias: code & 1 ? "1/3" : "1/2", commons: 2 + ((code >> 2) & 3) })],
  ["01XXXXXX", code => ({ pitch60: !!(code & 0x20) })],
];

const OF_1622: Commands = [
  ...OF_BOTH,
  ["00001101", () => "clear timer"],
  ["00001111", () => "clear watchdog"],
  ["010XXXXX", () => ({ pitch60: false, tone: true })],
  ["0110XXXX", () => ({ pitch60: true, tone: true })],
];

/** What a command does; undefined if the model's sheet does not define it. */
export function effectOf(code: number, model?: Model): Effect | undefined {
  const bits = code.toString(2).padStart(8, "0");
  const matches = (pattern: string) => [...pattern].every((bit, i) => bit === "X" || bit === bits[i]);
  return (is1622(model) ? OF_1622 : OF_1621).find(([pattern]) => matches(pattern))?.[1](code);
}
