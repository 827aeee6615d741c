import { literal } from "../espruino/literal";
import { drawSvg } from "../draw/svg";
import type { Profile } from "../config/profile";
import { messageOf, printable, UserError } from "../host/errors";
import { saveFile } from "../host/files";
import { VirtualBoard } from "../virtual/board";
import { warnedProfile, type Options } from "./options";

export interface RenderOptions {
  decimals?: number;
  unit?: string;
  /** Takes a value that looks like a number as text. */
  text?: boolean;
  icon?: string[];
  labels?: boolean;
}

/** The SVG of what the driver itself makes of one value for each row. With no value, every segment is lit. */
export async function render(
  profile: Profile,
  values: string[],
  { decimals, unit, text, icon = [], labels }: RenderOptions,
): Promise<string> {
  const board = await VirtualBoard.start({ profile });
  const argument = (value: string) => (!text && /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$|^NaN$/i.test(value)
    ? String(Number(value))
    : literal(value));
  try {
    board.run(`var HT1621 = require("HT1621"), profile = require("HT1621-profile");
      var lcd = new HT1621.Display(HT1621.connect(profile.pins, { bus: "portable" }), profile.panel)`);
    if (!values.length) board.run("lcd.fill()");
    values.forEach((value, row) => board.run(`lcd.print(${argument(value)}, ${literal({ row, decimals, unit })})`));
    for (const name of icon) board.run(`lcd.icon(${literal(name)}, true)`);
  } catch (error) {
    throw new UserError(printable(messageOf(error)));
  }
  return drawSvg(profile.panel, board.visibleRam(), [], { labels });
}

export async function renderPanel(values: string[], options: Options & RenderOptions): Promise<void> {
  // A device such as /dev/stdout has no ending.
  if (options.out && !/\.svg$|^\/dev\//i.test(options.out)) {
    throw new UserError(`render writes SVG, so the name must end in .svg, and ${printable(options.out)} does not.`);
  }
  const svg = await render(warnedProfile(options.board ?? "pico", options.panel), values, options);
  if (options.out) saveFile(options.out, svg);
  else process.stdout.write(svg);
}
