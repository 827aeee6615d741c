// @part chip
// The object that users hold, and its plainer methods.
import type * as Api from "HT1621";
import { checkBusFree, Sizes } from "../bus/bus";
import { checkFunction, checkOptions, checkWhole, choose } from "../check";
import { refuse } from "../fail";
import type { MethodTable } from "../methods";
import { Bytes, isArray, isWhole } from "../natives";
import { biasCommand, Command, commonsOf, Slot, slotOf } from "./commands";
import { Resource, type Core } from "./core";
import { modify, read, verify } from "./reading";
import { idleLines, restore, startUp } from "./restore";
import { sendCommands, sleepCommands, toneCommands } from "./sending";
import { endTasks } from "./tasks";

export function chipMethods(): MethodTable<Core, Omit<Api.Chip, "busKind" | "repairs" | "write">> {
  return {
    read: core => {
      // Those who read once may read often.
      core.reader = core.link.extras();
      return read.bind(null, core);
    },
    modify: core => modify.bind(null, core),
    verify: core => verify.bind(null, core),

    command: core => given => {
      const codes: number[] = isArray(given) || given instanceof Bytes ? [].slice.call(given) : [given];
      checkWhole(codes.length, "the number of codes", 1, Sizes.Ram);
      for (let i = 0; i < codes.length; i++) {
        const code = codes[i];
        if (!isWhole(code, 255) || slotOf(code) == Slot.Forbidden) refuse("code", "a command of HT1621.CMD other than TEST");
      }
      sendCommands(core, codes, true);
    },

    configure: core => given => {
      const now = core.settings[Slot.Bias];
      const drive = checkOptions<{ bias: Api.Bias; commons: number }>(given || null!, "drive", { bias: now & 1 ? "1/3" : "1/2", commons: commonsOf(now) });
      choose(drive.bias, "bias", ["1/2", "1/3"]);
      checkWhole(drive.commons, "commons", 2, 4);
      sendCommands(core, [biasCommand(drive.bias, drive.commons)]);
    },

    tone: core => hz => {
      choose(hz, "hz", [0, 2000, 4000]);
      sendCommands(core, toneCommands(core, hz));
    },

    sleep: core => () => {
      checkBusFree();
      core.asleep = true;
      core.link.extras().commandFrame(sleepCommands());
    },

    wake: core => () => {
      checkBusFree();
      if (!core.asleep) return;
      core.asleep = false;
      restore(core, false);
    },

    init: core => () => {
      checkBusFree();
      idleLines(core.pins);
      // A chip in TEST mode may take nothing else.
      startUp(core, [Command.Normal]);
    },

    onDraw: core => listener => {
      if (listener !== undefined) checkFunction(listener, "listener");
      core.link.listener = listener;
      if (listener) core.isWatched = true;
    },

    close: core => endTasks.bind(null, 0, Resource.End, core),
  };
}
