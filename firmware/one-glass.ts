// A ready-made module: one panel on the portable bus, small enough for a board's RAM.
import type * as Api from "HT1621";
import { portable } from "./bus/portable/portable";
import { fail } from "./checks/fail";
import { checkPin } from "./checks/check";
import { Command } from "./chip/commands";
import { startChip, takeLines } from "./chip/connect";
import { openDisplay } from "./display/display";
import type { CompiledPanel } from "./display/glass";
import { clear, icon, level } from "./display/segments/icons";
import { Models, timingOf } from "./family";

/** The build puts this in front of the module. */
declare function ownPanel(): CompiledPanel;

type Lcd = Pick<Api.Display, "print" | "clear" | "icon" | "level">;

function connect(given?: Api.Pins, options?: unknown): Lcd {
  const pins = {} as Api.Pins;
  if (options) fail("give only {cs: ..., wr: ..., data: ...}; options need the module " + Models.Default);
  for (const line of ["cs", "wr", "data"] as const) pins[line] = checkPin(given && given[line], "pins." + line, pins);
  takeLines(pins);
  const timing = timingOf(Models.Default, false);
  const core = startChip(pins, portable(pins, timing), Command.Rc256k, Command.Tone2k);
  const lcd = {} as Lcd;
  const glass = openDisplay(lcd, core, ownPanel());
  lcd.clear = clear.bind(null, glass);
  lcd.icon = icon.bind(null, glass);
  lcd.level = level.bind(null, glass);
  return lcd;
}

const api: { connect: typeof connect } = { connect };
export default api;
