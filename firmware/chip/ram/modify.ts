import { FrameId } from "../../bus/bus";
import { Wave, writerOf } from "../../bus/pins";
import { checkFunction, checkWhole } from "../../checks/check";
import { bitOf } from "../../natives";
import { Rows, type Chip } from "../core";
import { beforeChange, lockFor } from "../state";
import { guardUntilIdle } from "../tasks/abandoned";
import { checkRead, closeFrame, openFrame } from "./read";

type Change = (nibble: number, address: number) => number;

export function modify(chip: Chip, address: number, count: number, change: Change): void {
  const core = chip.core;
  checkFunction(change, "fn");
  checkRead(core, address, count);
  beforeChange(core, "digits", Rows.None);
  const bus = core.bus;
  const data = core.pins.data;
  const extras = bus.extras();
  guardUntilIdle(core);
  core.isModifying = true;
  lockFor(core);
  try {
    openFrame(core.pins, extras, FrameId.Write, address);
    for (const end = address + count; address < end; address++) {
      pinMode(data, "input_pullup");
      const before = extras.receive(1)[0];
      const nibble = change(before, address);
      checkWhole(nibble, "fn's result", 0, 15);
      const wave: number[] = [];
      for (let half = 0; half < 8; half++) wave.push(bitOf(nibble, half >> 1) * Wave.DataHigh + (half & Wave.WrHigh));
      // WR falls first, which makes the chip let go. In automatic mode the same call then drives DATA.
      pinMode(data, "input_pullup", true);
      wave.forEach(writerOf([data, core.pins.wr]));
      bus.sent[address] = nibble;
      // The bits that are left alone stay as they were drawn, which a batch or a blink may be hiding.
      bus.wanted[address] ^= (bus.wanted[address] ^ nibble) & (before ^ nibble);
    }
  } finally {
    closeFrame(core.pins);
    lockFor(undefined);
    core.isModifying = false;
  }
}
