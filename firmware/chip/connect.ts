import type * as Api from "HT1621";
import type { Bus, BusOpener } from "../bus/bus";
import type { ProcessorFinder } from "../bus/thumb/processor";
import { fail } from "../checks/fail";
import { Family, hasTonesSwapped, Models, timingOf } from "../family";
import { hasPortableBus } from "../kept";
import { Bytes } from "../natives";
import { biasCommand, Command, Slot } from "./commands";
import { connected, type Chip, type Core } from "./core";
import { acquireBus, idleLines, lockFor, startUp } from "./state";
import { endAllTasks } from "./tasks/tasks";

/** Ways to get each kind of bus that the module has, with the best first. */
export type Buses = Record<string, () => BusOpener>;

/** The pins and the options have been checked, on the board or on the host. CS is the first of the pins. @inline */
export function openChip(pins: Api.Pins, options: Api.ChipOptions, buses: Buses, finders: ProcessorFinder[]): Chip {
  acquireBus();
  const earlier = connected[+pins.cs];
  if (earlier) endAllTasks(earlier);
  takeLines(pins);

  const timing = timingOf(options.model || Models.Default, options.vdd! >= 4.5);
  let bus: Bus | undefined;
  let busKind = "";
  for (const kind in buses) {
    if (bus || (options.bus == "portable" && kind != "portable")) continue;
    bus = buses[kind]()(pins, timing, finders);
    busKind = kind;
  }
  if (!hasPortableBus && !bus) fail("this small build is for another board or pins");
  // Espruino keeps a call's arguments for as long as the functions made in it, so a bus would keep these in RAM.
  finders.splice(0);
  const core = startChip(pins, bus!, clockOf(options), hasTonesSwapped(options.model) ? Command.Tone4k : Command.Tone2k);
  return { core, busKind: busKind as Chip["busKind"] };
}

/** @inline */
function clockOf(options: Api.ChipOptions): number {
  return options.clock == "crystal" ? Command.Xtal32k : options.clock == "external" ? Command.Ext256k : Command.Rc256k;
}

/** Readies the lines for a bus. Until `startChip` is through, they stay locked for an earlier connection. @inline */
export function takeLines(pins: Api.Pins): void {
  lockFor(connected[+pins.cs]);
  idleLines(pins);
}

/** By Slot. The glass stays off until its RAM is clear. @inline */
function startingSettings(clock: number, glassDrive: number | undefined): number[] {
  return Family.HasBias
    ? [
      Command.Normal, clock, Command.SysEn, glassDrive || biasCommand("1/3", 4), Command.Tone4k, Command.ToneOff,
      Command.F128, Command.ClrTimer, Command.ClrWdt, Command.WdtDis, Command.TimerDis, Command.IrqDis, Command.LcdOff,
    ]
    : [
      Command.Normal, clock, Command.SysEn, Command.ToneOff,
      Command.F128, Command.ClrTimer, Command.ClrWdt, Command.WdtDis, Command.TimerDis, Command.IrqDis, Command.LcdOff,
    ];
}

/** A chip has one core for good, so whatever was made on an earlier connection goes on working. @inline */
export function startChip(pins: Api.Pins, bus: Bus, clock: number, lowTone: number): Core {
  const earlier = connected[+pins.cs];
  const glassDrive = earlier && earlier.glassDrive;
  const settings = new Bytes(startingSettings(clock, glassDrive));
  const fresh: Core = {
    // Espruino is slow to find that a property is missing, so those that each print looks at are there from the start.
    announce: undefined, sender: undefined, isHeld: undefined,
    bus, pins, settings, lowTone, glassDrive, restoreMs: 0, tasks: {},
  };
  // A chip in TEST mode may take nothing but NORMAL.
  startUp(fresh, [Command.Normal, Command.LcdOff]);
  bus.extras().commandFrame([(settings[Slot.Lcd] = Command.LcdOn)]);
  for (const key in earlier) earlier[key as never] = fresh[key as never];
  lockFor(undefined);
  return (connected[+pins.cs] = earlier || fresh);
}
