// @part connect
import type * as Api from "HT1621";
import { checkBusFree } from "../bus/bus";
import { installRoutine } from "../bus/install";
import { portableBus } from "../bus/portable";
import { familyOf } from "../bus/processor";
import { thumbBus } from "../bus/thumb";
import { checkNumber, checkOptions, choose } from "../check";
import { checkPin } from "../pin";
import { addMethodsOnDemand } from "../methods";
import { Bytes } from "../natives";
import { chipMethods } from "./chip";
import { biasCommand, Command } from "./commands";
import { Resource, type Chip, type Core } from "./core";
import { modelFacts } from "./models";
import { idleLines, refresh, startUp } from "./restore";
import { sendCommands } from "./sending";
import { endTasks, startTask } from "./tasks";

/** By CS pin, so that connecting again ends the tasks of the earlier connection. */
const connected: (Core | undefined)[] = [];

/** @inline */
export function connect(givenPins: Api.Pins, givenOptions?: Api.ChipOptions): Api.Chip {
  const pins = checkPins(givenPins);
  // With no model named, the HT1621's figures serve: they are the slowest.
  const options = checkOptions<Required<Api.ChipOptions>>(givenOptions, "options", { model: "HT1621", vdd: 3.3, clock: "rc", bus: "auto", refresh: 0 });
  const model = modelFacts(options.model, options.vdd);
  const clock = [Command.Xtal32k, Command.Rc256k, Command.Ext256k][choose(options.clock, "clock", ["crystal", "rc", "external"])];
  choose(options.bus, "bus", ["auto", "portable"]);
  if (options.refresh !== 0) checkNumber(options.refresh, "refresh", 100, 864e5);
  checkBusFree();

  const earlier = connected[+pins.cs];
  if (earlier) endTasks(0, Resource.End, earlier);
  idleLines(pins);
  let routine: FlatString | undefined;
  if (options.bus == "auto") routine = installRoutine(pins);
  const core: Core = {
    isWatched: false,
    link: routine ? thumbBus(routine, familyOf(pins.cs), model.timing) : portableBus(pins, model.timing[0]),
    pins,
    settings: new Bytes([
      Command.Normal, clock, Command.SysEn, biasCommand("1/3", 4), Command.Tone4k, Command.ToneOff,
      Command.F128, Command.WdtDis, Command.TimerDis, Command.IrqDis, Command.LcdOff,
    ]),
    lowTone: model.lowTone,
    tasks: [],
    refreshMs: options.refresh,
    refreshCostMs: 0,
  };
  connected[+pins.cs] = core;
  // A chip in TEST mode may take nothing but NORMAL. The glass stays off until its RAM is clear.
  startUp(core, [Command.Normal, Command.LcdOff]);
  sendCommands(core, [Command.LcdOn]);

  const chip = { busKind: routine ? "thumb" : "portable", repairs: 0, core, write: core.link.write } as Chip;
  addMethodsOnDemand(chip, chipMethods, core);
  if (core.refreshMs) startTask(core, Resource.Refresh, undefined, refresh.bind(null, chip), core.refreshMs);
  return chip;
}

/** The lines that are wired, with CS first. @inline */
function checkPins(given: Api.Pins): Api.Pins {
  const named = checkOptions<Record<keyof Api.Pins, Pin | undefined>>(given, "pins", { cs: undefined, wr: undefined, data: undefined, rd: undefined, irq: undefined });
  const pins = {} as Api.Pins;
  for (const line of Object.keys(named) as (keyof Api.Pins)[]) {
    const isOptional = line == "rd" || line == "irq";
    if (!isOptional || named[line] !== undefined) pins[line] = checkPin(named[line], "pins." + line, pins);
  }
  return pins;
}
