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
  bias: "1/2" | "1/3";
  commons: number;
  /** The time base in Hz; the watchdog's period is 4 / rate seconds. */
  rate: number;
}

/** The sheets give no default for bias, commons or pitch, so they start at what few panels want. */
export function powerOnSettings(): Settings {
  return {
    system: false, lcd: false, timer: false, watchdog: false, tone: false, irq: false, test: false,
    pitch60: false, clock: "rc", bias: "1/2", commons: 2, rate: 128,
  };
}

export function randomSettings(random: () => number): Settings {
  const flip = () => random() < 0.5;
  const below = (count: number) => Math.floor(random() * count);
  return {
    system: flip(), lcd: flip(), timer: flip(), watchdog: flip(), tone: flip(), irq: flip(), test: flip(),
    pitch60: flip(), clock: (["crystal", "rc", "external"] as const)[below(3)], bias: flip() ? "1/2" : "1/3",
    commons: 2 + below(3), rate: 1 << below(8),
  };
}

type Effect = Partial<Settings> | "clear timer" | "clear watchdog";

/** The command table as the sheets print it, where X is either bit. */
const COMMANDS: [pattern: string, effect: (code: number) => Effect | undefined][] = [
  ["0000000X", code => (code & 1 ? { system: true } : { system: false, lcd: false })],
  ["0000001X", code => ({ lcd: !!(code & 1) })],
  ["000001X0", code => ({ timer: !!(code & 2) })],
  ["000001X1", code => ({ watchdog: !!(code & 2) })],
  ["0000100X", code => ({ tone: !!(code & 1) })],
  ["0000110X", () => "clear timer"],
  ["0000111X", () => "clear watchdog"],
  ["000101XX", () => ({ clock: "crystal" })],
  ["000110XX", () => ({ clock: "rc" })],
  ["000111XX", () => ({ clock: "external" })],
  ["0010XXXX", code => ((code & 12) === 12 ? undefined : { bias: code & 1 ? "1/3" : "1/2", commons: 2 + ((code >> 2) & 3) })],
  ["01XXXXXX", code => ({ pitch60: !!(code & 0x20) })],
  ["100XXXXX", code => ({ irq: !!(code & 8) })],
  ["101XXXXX", code => ({ rate: 1 << (code & 7) })],
  ["11100000", () => ({ test: true })],
  ["11100011", () => ({ test: false })],
];

/** What a command does; undefined if no sheet defines it. */
export function effectOf(code: number): Effect | undefined {
  const bits = code.toString(2).padStart(8, "0");
  return COMMANDS.find(([pattern]) => [...pattern].every((bit, i) => bit === "X" || bit === bits[i]))?.[1](code);
}
