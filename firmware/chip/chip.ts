import type * as Api from "HT1621";
import { checkBusFree, Sizes } from "../bus/bus";
import { checkFunction, checkOptions, checkWhole, choose, fail } from "../check";
import { addMethodsOnDemand } from "../methods";
import { Bytes, isArray, isWhole } from "../natives";
import { biasCommand, Command, commonsOf, Slot, slotOf } from "./commands";
import { Resource, type Chip, type Core } from "./core";
import { readingMethods } from "./reading";
import { idleLines, refresh, restore, startUp } from "./restore";
import { sendCommands, sleepCommands, toneCommands } from "./sending";
import { endTasks, startTask } from "./tasks";

/** The object that users hold. If they asked for a refresh, it begins here. */
export function createChip(core: Core): Chip {
  const chip = addMethodsOnDemand({ busKind: core.bus.kind, repairs: 0, core, write: core.bus.write }, chipMethods, core);
  if (core.refreshMs) {
    startTask(core, Resource.Refresh, undefined, () => {
      refresh(chip);
    }, core.refreshMs);
  }
  return chip;
}

function chipMethods(core: Core): Omit<Api.Chip, "busKind" | "repairs" | "write"> {
  const reading = readingMethods(core);
  return Object.assign(reading, {
    command(given) {
      const codes: number[] = isArray(given) || given instanceof Bytes ? [].slice.call(given) : [given];
      checkWhole(codes.length, "the number of codes", 1, Sizes.Ram);
      for (let i = 0; i < codes.length; i++) {
        const code = codes[i];
        if (!isWhole(code, 255) || slotOf(code) == Slot.Forbidden) fail("code must be a command of HT1621.CMD other than TEST");
      }
      sendCommands(core, codes, true);
    },

    configure(given) {
      const now = core.settings[Slot.Bias];
      if (!given) fail("drive must be an object with bias, commons or both");
      const drive = checkOptions<{ bias: Api.Bias; commons: number }>(given, "drive", { bias: now & 1 ? "1/3" : "1/2", commons: commonsOf(now) });
      choose(drive.bias, "bias", ["1/2", "1/3"]);
      checkWhole(drive.commons, "commons", 2, 4);
      sendCommands(core, [biasCommand(drive.bias, drive.commons)]);
    },

    tone(hz) {
      choose(hz, "hz", [0, 2000, 4000]);
      sendCommands(core, toneCommands(core, hz));
    },

    sleep() {
      checkBusFree();
      core.asleep = true;
      core.bus.extras().commandFrame(sleepCommands());
    },

    wake() {
      checkBusFree();
      if (!core.asleep) return;
      core.asleep = false;
      restore(core, false);
    },

    init() {
      checkBusFree();
      idleLines(core.pins);
      // A chip in TEST mode may take nothing else.
      startUp(core, [Command.Normal]);
    },

    onDraw(listener) {
      if (listener !== undefined) checkFunction(listener, "listener");
      core.bus.onDraw = listener;
      core.readyFor = undefined;
    },

    close() {
      endTasks(core, 0, Infinity);
    },
  } satisfies Partial<Api.Chip>);
}
