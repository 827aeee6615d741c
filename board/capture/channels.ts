// Finds the bus's lines among a capture's channels.
import { printable, UserError } from "../host/errors";
import type { Line } from "../sim/timing";

/** A channel's name or number, for the lines that the user has named. */
export type ChannelChoice = Partial<Record<Line, string>>;

/** The most telling first. Each may have an n before it, or an n or a b after it, for "active low". */
const USUAL_NAMES: Record<Line, string[]> = {
  cs: ["cs", "chipselect", "ss", "ssel", "ce", "enable", "en", "stb"],
  wr: ["wr", "write", "sclk", "sck", "clk", "clock", "scl"],
  data: ["data", "dat", "mosi", "din", "sdi", "sdio", "sda", "dio"],
  rd: ["rd", "read"],
};

const plain = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, "");
const numbersIn = (name: string) => (name.match(/\d+/g) ?? []).map(Number);
/** Such as "CH2", "Channel 2 (V)", "DIO 2" or "2". */
const NUMBERED = /^\W*(?:ch|channel|d|dio|c)?[\s_]*(\d+)/i;

function indicesOf(names: string[], holds: (name: string) => boolean): number[] {
  return names.flatMap((name, index) => (holds(name) ? [index] : []));
}

function byUsualName(names: string[], line: Line): number[] {
  for (const usual of USUAL_NAMES[line]) {
    const word = new RegExp(`^n?${usual}[bn]?$`);
    const wordsOf = (name: string) => name.replace(NUMBERED, "").toLowerCase().split(/[^a-z]+/);
    const whole = indicesOf(names, name => word.test(plain(name)));
    const found = whole.length ? whole : indicesOf(names, name => wordsOf(name).some(each => word.test(each)));
    if (found.length) return found;
  }
  return [];
}

function byChoice(names: string[], wanted: string): number[] {
  const number = /^\d+$/.test(wanted) ? Number(wanted) : undefined;
  const ways = number === undefined
    ? [
      (name: string) => plain(name) === plain(wanted),
      (name: string) => name.split(/[^a-z\d]+/i).map(plain).includes(plain(wanted)),
    ]
    : [
      (name: string) => Number(NUMBERED.exec(name)?.[1]) === number, (name: string) => numbersIn(name).includes(number),
    ];
  const found = ways.map(way => indicesOf(names, way)).find(indices => indices.length);
  // A channel whose name has no number goes by its place, from 0.
  return found ?? (number !== undefined && number < names.length && !NUMBERED.test(names[number]) ? [number] : []);
}

/** Each line with the index of its channel among `names`. RD may be left out. */
export function findChannels(names: string[], choice: ChannelChoice): [Line, number][] {
  const listed = `The capture has: ${printable(names.slice(0, 32).join(", ")) || "no channels"}.`;
  const channels = (["cs", "wr", "data", "rd"] as const).flatMap((line): [Line, number][] => {
    const wanted = choice[line];
    const found = wanted === undefined ? byUsualName(names, line) : byChoice(names, wanted);
    if (found.length > 1) {
      throw new UserError(
        `several channels could be ${line.toUpperCase()}; give the whole name of one with --${line}. ${listed}`,
      );
    }
    if (found.length) return [[line, found[0]]];
    if (wanted !== undefined) throw new UserError(`there is no channel "${wanted}" for --${line}. ${listed}`);
    if (line !== "rd") {
      throw new UserError(`no channel is called ${line.toUpperCase()}; name it with --${line}. ${listed}`);
    }
    return [];
  });
  if (new Set(channels.map(([, index]) => index)).size < channels.length) {
    throw new UserError(`each line needs a channel of its own. ${listed}`);
  }
  return channels;
}
