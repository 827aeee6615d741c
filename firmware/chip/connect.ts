import type * as Api from "HT1621";
import type { Bus, BusOpener } from "../bus/bus";
import { checkBusFree, setBusy } from "../bus/busy";
import type { Family } from "../bus/thumb/processor";
import { fail } from "../checks/fail";
import { hasPortableBus } from "../kept";
import { Bytes } from "../natives";
import { biasCommand, Command, Slot } from "./commands";
import type { Chip, Core } from "./core";
import { clockOf, lowToneOf, timingOf } from "./models";
import { idleLines, mend, sendSetting, startUp } from "./state";
import { endAllTasks } from "./tasks";

/** By CS pin. */
const connected: (Core | undefined)[] = [];

/** Ways to get each kind of bus that the module has, with the best first. */
export type Buses = Record<string, () => BusOpener>;

/** The pins and the options have been checked, on the board or on the host. CS is the first of the pins. @inline */
export function openChip(pins: Api.Pins, options: Api.ChipOptions, buses: Buses, families: Family[]): Chip {
  checkBusFree();
  const earlier = connected[+pins.cs];
  if (earlier) endAllTasks(earlier);
  takeLines(pins);

  const timing = timingOf(options);
  let dataBus: Bus | undefined;
  let busKind = "";
  for (const kind in buses) {
    if (dataBus || (options.bus == "portable" && kind != "portable")) continue;
    dataBus = buses[kind]()(pins, timing, families);
    busKind = kind;
  }
  if (!hasPortableBus && !dataBus) fail("this small build is for another board or pins");
  // Espruino keeps a call's arguments for as long as the functions made in it, so a bus would keep these in RAM.
  families.splice(0);
  const core = startChip(pins, dataBus!, clockOf(options), lowToneOf(options));
  return { core, busKind };
}

/** Readies the lines for a bus. Until `startChip` is through, an earlier connection must mend them first. @inline */
export function takeLines(pins: Api.Pins): void {
  const earlier = connected[+pins.cs];
  setBusy(earlier && mend.bind(null, earlier));
  idleLines(pins);
}

/** A chip has one core for good, so whatever was made on an earlier connection goes on working. @inline */
export function startChip(pins: Api.Pins, dataBus: Bus, clock: number, lowTone: number): Core {
  const earlier = connected[+pins.cs];
  const glassDrive = earlier && earlier.glassDrive;
  const settings = new Bytes([
    Command.Normal, clock, Command.SysEn, glassDrive || biasCommand("1/3", 4), Command.Tone4k, Command.ToneOff,
    Command.F128, Command.WdtDis, Command.TimerDis, Command.IrqDis, Command.LcdOff,
  ]);
  const fresh: Core = {
    // Espruino is slow to find that a property is missing, so those that each print looks at are there from the start.
    announce: undefined, sender: undefined,
    dataBus, lines: pins, settings, lowTone, glassDrive, restoreMs: 0, tasks: {},
  };
  // A chip in TEST mode may take nothing but NORMAL. The glass stays off until its RAM is clear.
  startUp(fresh, [Command.Normal, Command.LcdOff]);
  sendSetting(fresh, Slot.Lcd, Command.LcdOn);
  for (const key in earlier) earlier[key as never] = fresh[key as never];
  setBusy(undefined);
  return (connected[+pins.cs] = earlier || fresh);
}
