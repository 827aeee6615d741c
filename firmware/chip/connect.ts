import type * as Api from "HT1621";
import { useBus } from "../bus/bus";
import { portableBus } from "../bus/portable";
import { linkRoutine, thumbBus } from "../bus/thumb";
import { checkOptions, checkPin, checkRange, choose } from "../check";
import { startChip, type Chip } from "./chip";
import { Command } from "./commands";
import { Model, timingOf } from "./models";

/** By CS pin, so that connecting again ends the timers of the earlier connection. */
const connected: (Chip | undefined)[] = [];

export function connect(givenPins: Api.Pins, givenOptions?: Api.ChipOptions): Api.Chip {
  const names = "cs, wr, data, rd, irq";
  const pins = checkOptions(givenPins, "pins", names, {});
  const lines = {} as Api.Pins;
  (names.split(", ") as (keyof Api.Pins)[]).forEach((line, index) => {
    if (index < 3 || line in pins) lines[line] = checkPin(pins[line], "pins." + line, lines);
  });
  // With no model named, the HT1621's figures serve: they are the slowest.
  const options = checkOptions(givenOptions, "options", "model, vdd, clock, bus, refresh", {
    model: "HT1621", vdd: 3.3, clock: "rc", bus: "auto", refresh: 0,
  });
  const model = choose(options.model, "model", ["HT1621", "CS1621", "CMS1621", "TM1621B"]);
  const timing = timingOf(model, checkRange(options.vdd, "vdd", 2.4, model == Model.CMS1621 ? 5.5 : 5.2, 1));
  const clock = Command.Xtal32k + 4 * choose(options.clock, "clock", ["crystal", "rc", "external"]);
  const routine = !choose(options.bus, "bus", ["auto", "portable"]) && linkRoutine(lines);
  if (options.refresh !== 0) checkRange(options.refresh, "refresh", 100, 864e5, 1);
  useBus();

  const earlier = connected[+lines.cs];
  if (earlier) earlier.close();
  // Inlined here, these would keep this function's variables alive for as long as the chip.
  return (connected[+lines.cs] = /*@__NOINLINE__*/ startChip(
    routine ? /*@__NOINLINE__*/ thumbBus(routine, timing) : /*@__NOINLINE__*/ portableBus(lines, timing[0]),
    lines,
    clock,
    model == Model.CS1621 ? Command.Tone4k : Command.Tone2k,
    options.refresh,
  ));
}
