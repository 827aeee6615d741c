import { FrameId } from "../../bus/bus";
import { setBusy } from "../../bus/busy";
import { writerOf } from "../../bus/pins";
import { Wave } from "../../bus/wave";
import { checkFunction, checkWhole } from "../../checks/check";
import { fail } from "../../checks/fail";
import { bitOf } from "../../natives";
import { beforeChange, Rows, type Chip } from "../core";
import { endIfAbandoned, unfinished } from "../hooks/unfinished";
import { mend } from "../state";
import { checkRead, closeFrame, openFrame } from "./read";

type Change = (nibble: number, address: number) => number;

export function modify(chip: Chip, address: number, count: number, change: Change): void {
  const core = chip.core;
  checkFunction(change, "fn");
  checkRead(core, address, count);
  beforeChange(core, "digits", Rows.None);
  const bus = core.dataBus;
  const data = core.lines.data;
  const extras = bus.extras();
  const mendWires = mend.bind(null, core);
  endIfAbandoned(() => setBusy(mendWires));
  setBusy(refuseBusy);
  try {
    openFrame(core.lines, extras, FrameId.Write, address);
    for (const end = address + count; address < end; address++) {
      pinMode(data, "input_pullup");
      let nibble = extras.receive(1)[0];
      nibble = change(nibble, address);
      checkWhole(nibble, "fn's result", 0, 15);
      const wave: number[] = [];
      for (let half = 0; half < 8; half++) wave.push(bitOf(nibble, half >> 1) * Wave.DataHigh + (half & Wave.WrHigh));
      // WR falls first, which makes the chip let go. In automatic mode the same call then drives DATA.
      pinMode(data, "input_pullup", true);
      wave.forEach(writerOf([data, core.lines.wr]));
      bus.sent[address] = nibble;
      bus.wanted[address] = nibble;
    }
  } finally {
    closeFrame(core.lines);
    setBusy(undefined);
    unfinished.pop();
  }
}

function refuseBusy(): never {
  fail("no chip may be used inside modify()");
}
