import type * as Api from "HT1621";
import type { Bus, BusOpener } from "../bus/bus";
import { checkBusFree } from "../bus/busy";
import type { Family } from "../bus/thumb/processor";
import { fail } from "../checks/fail";
import { Bytes } from "../natives";
import { biasCommand, Command, Slot } from "./commands";
import type { Chip, Core } from "./core";
import { lowToneOf, timingOf } from "./models";
import { idleLines, sendSetting, startUp } from "./state";
import { endAllTasks } from "./tasks";

/** By CS pin, so that connecting again ends the tasks of the earlier connection. */
const connected: (Core | undefined)[] = [];

/** Ways to get each kind of bus that the module has, with the best first. */
export type Buses = Record<string, () => BusOpener>;

/** The pins and the options have been checked, on the board or on the host. CS is the first of the pins. @inline */
export function openChip(pins: Api.Pins, options: Api.ChipOptions, buses: Buses, families: Family[]): Chip {
  checkBusFree();
  const earlier = connected[+pins.cs];
  if (earlier) endAllTasks(earlier);
  idleLines(pins);

  const timing = timingOf(options);
  let dataBus: Bus | undefined;
  let busKind = "";
  for (const kind in buses) {
    if (dataBus || (options.bus == "portable" && kind != "portable")) continue;
    dataBus = buses[kind]()(pins, timing, families);
    busKind = kind;
  }
  if (!dataBus) fail("this small build is for another board or other pins");
  // Espruino keeps a call's arguments for as long as the functions made in it, so a bus would keep these in RAM.
  families.splice(0);

  let clock = Command.Rc256k;
  if (options.clock == "crystal") clock = Command.Xtal32k;
  if (options.clock == "external") clock = Command.Ext256k;
  const settings = new Bytes([
    Command.Normal, clock, Command.SysEn, biasCommand("1/3", 4), Command.Tone4k, Command.ToneOff,
    Command.F128, Command.WdtDis, Command.TimerDis, Command.IrqDis, Command.LcdOff,
  ]);
  const core: Core = {
    // Espruino is slow to find that a property is missing, so those that each print looks at are there from the start.
    announce: undefined, sender: undefined,
    dataBus, pins, settings, lowTone: lowToneOf(options), restoreMs: 0, tasks: {},
  };
  connected[+pins.cs] = core;
  // A chip in TEST mode may take nothing but NORMAL. The glass stays off until its RAM is clear.
  startUp(core, [Command.Normal, Command.LcdOff]);
  sendSetting(core, Slot.Lcd, Command.LcdOn);
  return { core, busKind };
}
