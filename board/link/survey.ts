// What a board is and has. None of these questions changes it.
import { BOARD_TYPES, type BoardName } from "../espruino/boards";
import { literal } from "../espruino/literal";
import { BUILT_IN_MODULES, missingModuleAdvice } from "../espruino/names";
import { printable, UserError } from "../host/errors";
import type { Link } from "./link";

const OLDEST = { major: 2, minor: 19 };

/** Throws unless the board is one that the tools may change. */
export async function checkBoard(link: Link): Promise<void> {
  const id = await boardId(link);
  if (/^(BANGLEJS|DICKENS)/.test(id)) {
    throw new UserError(`The board is a ${printable(id)} watch. Its boot file is the watch's own bootloader, which this ` +
      "would replace, and it has no free pins for an LCD. Nothing was changed.");
  }
  const release = String(await link.run("process.version"));
  const [major, minor] = /^(\d+)v(\d+)/.exec(release)?.slice(1).map(Number) ?? [Infinity, 0];
  if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor)) return;
  throw new UserError(`The board runs Espruino ${printable(release)}, and the driver needs ${OLDEST.major}v${OLDEST.minor} or later. Nothing was changed.\n` +
    "Update it as https://www.espruino.com/Firmware+Update describes, then flash again.");
}

/** Such as "MDBT42Q". */
export async function boardId(link: Link): Promise<string> {
  return String(await link.run("process.env.BOARD"));
}

/** True, with a warning, if the board is not the one that a profile names. It may be a relative. */
export async function warnIfOtherBoard(link: Link, name: BoardName): Promise<boolean> {
  const id = await boardId(link);
  const ids = Object.values(BOARD_TYPES).map(each => each.id).filter(each => id.includes(each));
  // "ESP32C3" has "ESP32" in it, so the longest name counts.
  const isOther = ids.sort((a, b) => b.length - a.length)[0] !== BOARD_TYPES[name].id;
  if (isOther) console.error(printable(`Warning: The board is a ${id}, and the profile is for the ${name}. Check that its pins suit.`));
  return isOther;
}

/** Throws unless each module is built into the board or in its Storage. */
export async function checkModules(link: Link, names: string[]): Promise<void> {
  const builtIn = (await link.run<string | undefined>("process.env.MODULES"))?.split(",") ?? BUILT_IN_MODULES;
  const stored = await link.run<string[]>(`${literal(names)}.filter(name=>require("Storage").read(name)!==undefined)`);
  const missing = names.filter(name => !builtIn.includes(name) && !stored.includes(name));
  const explain = (name: string) => `The board has no module "${name}". ${BUILT_IN_MODULES.includes(name) ? "Only other builds of Espruino have it." : missingModuleAdvice(name)}`;
  if (missing.length) throw new UserError(`${missing.map(explain).join("\n")}\nNothing was changed.`);
}

/** One line on the running board: its name, its release, the driver's bus path and the free variables. */
export async function describeBoard(link: Link): Promise<string> {
  const { board, release, bus, free } = await link.run<{ board: string; release: string; bus?: string; free?: number }>(
    '({board:process.env.BOARD,release:process.version,bus:Modules.getCached().includes("HT1621")&&require("HT1621").busKind,free:process.memory&&process.memory().free})');
  const memory = typeof free === "number" ? `${free} variables free` : "free variables not counted";
  return printable(`${board}, Espruino ${release}, ${bus ? `${bus} bus` : "no chip connected yet"}, ${memory}.`);
}
