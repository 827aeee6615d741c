import assert from "node:assert/strict";
import { seeded } from "../support/random";
import {
  BUSES, connectedBoard, describeOnBothChips, onBothBuses, rounds, scenario, sentBits,
} from "../support/scenario";

const bits = text => text.replace(/ /g, "");

// The datasheets' table, with 0 for each don't-care bit.
const OF_BOTH = {
  SYS_DIS: "0000 0000", SYS_EN: "0000 0001", LCD_OFF: "0000 0010", LCD_ON: "0000 0011",
  TIMER_EN: "0000 0110", TIMER_DIS: "0000 0100", WDT_EN: "0000 0111", WDT_DIS: "0000 0101",
  TONE_4K: "0100 0000", TONE_2K: "0110 0000", TONE_OFF: "0000 1000",
  EXT_256K: "0001 1100", RC_256K: "0001 1000",
  IRQ_EN: "1000 1000", IRQ_DIS: "1000 0000",
  F1: "1010 0000", F2: "1010 0001", F4: "1010 0010", F8: "1010 0011",
  F16: "1010 0100", F32: "1010 0101", F64: "1010 0110", F128: "1010 0111", NORMAL: "1110 0011",
};
const OF_HT1621 = {
  ...OF_BOTH, CLR_TIMER: "0000 1100", CLR_WDT: "0000 1110", TONE_ON: "0000 1001", XTAL_32K: "0001 0100", BIAS: "0010 0000",
};
const OF_HT1622 = { ...OF_BOTH, CLR_TIMER: "0000 1101", CLR_WDT: "0000 1111", EXT_32K: "0001 1100", RC_32K: "0001 1000" };

describeOnBothChips("frames on the wire", isHt1622 => {
  const [datasheet, addresses] = isHt1622 ? [OF_HT1622, 64] : [OF_HT1621, 32];

  onBothBuses("every command goes out as the datasheets print it", async bus => {
    const board = await connectedBoard({ bus });
    assert.equal(board.run("chip.busKind"), bus === "auto" ? "thumb" : "portable");
    assert.deepEqual(board.run("Object.keys(HT1621.CMD)").sort(), [...Object.keys(datasheet), "TEST"].sort());
    board.run("var CMD = HT1621.CMD");
    for (const [name, code] of Object.entries(datasheet)) {
      board.run(`chip.command(${name.endsWith("_EN") ? `[CMD.CLR_WDT, CMD.${name}]` : `CMD.${name}`})`);
      assert.deepEqual(sentBits(board), [bits(`100 ${name.endsWith("_EN") ? `${datasheet.CLR_WDT} 0` : ""} ${code} 0`)], name);
    }
  });

  onBothBuses("a write sends the address high bit first and the data low bit first, every time", async bus => {
    const board = await connectedBoard({ bus });
    board.run("chip.write(6, [1, 12]); chip.write(6, new Uint8Array([1, 12])); chip.write(31, [7])");
    assert.deepEqual(sentBits(board), ["101 000110 1000 0011", "101 000110 1000 0011", "101 011111 1110"].map(bits));
  });

  onBothBuses("a read clocks RD four times a nibble, and returns the chip's RAM", async bus => {
    const board = await connectedBoard({ bus });
    board.chip.ram.set([1, 14, 9], 19);
    assert.equal(board.run('var got = chip.read(19, 3); got instanceof Uint8Array && "" + got'), "1,14,9");
    assert.deepEqual(board.chip.takeFrames().map(frame => [frame.bits, frame.reads]), [[bits("110 010011"), 12]]);
  });

  onBothBuses("modify is one frame that reads and writes each address in turn", async bus => {
    const board = await connectedBoard({ bus });
    board.chip.ram.set([1, 6], 4);
    board.run("chip.modify(4, 2, function (nibble, address) { log.push([nibble, address]); return nibble ^ 8; })");
    assert.deepEqual(board.chip.takeFrames().map(frame => [frame.bits, frame.reads]), [[bits("101 000100 1001 0111"), 8]]);
    assert.deepEqual(board.run("[log, chip.verify()]"), [[[1, 4], [6, 5]], true]);
  });

  onBothBuses("random writes, reads and modifies agree with a plain array", async bus => {
    const board = await connectedBoard({ bus });
    const random = seeded(1);
    const model = new Array(addresses).fill(0);
    for (let round = rounds(600, 45); round--; ) {
      const address = random.between(0, addresses - 1);
      const values = random.nibbles(random.between(1, addresses - address));
      const action = random.pick(["write", "read", "modify"]);
      if (action === "read") {
        assert.equal(board.run(`"" + chip.read(${address}, ${values.length})`), String(model.slice(address, address + values.length)));
      } else if (action === "write") {
        board.run(`chip.write(${address}, ${random.chance(0.5) ? `[${values}]` : `new Uint8Array([${values}])`})`);
        model.splice(address, values.length, ...values);
      } else {
        board.run(`chip.modify(${address}, ${values.length}, function (n, at) { return (n + at + ${values[0]}) & 15; })`);
        values.forEach((_, i) => (model[address + i] = (model[address + i] + address + i + values[0]) & 15));
      }
      assert.deepEqual([...board.chip.ram], model);
      assert.equal(board.chip.takeFrames().length, 1);
    }
    assert.equal(board.run("chip.verify()"), true);
  });

  for (const [model, vdd, half] of isHt1622 ? [[undefined, 3.3, 3.34], ["HT1622", 5, 1.67], ["TM1622", 5, 3.34]] : [
    [undefined, 3.3, 3.34], ["HT1621", 5, 1.67], ["CS1621", 3, 3.34], ["CS1621", 4.5, 1.67],
    ["CMS1621", 4.4, 1.667], ["CMS1621", 5.5, 1], ["TM1621B", 3.3, 1.667], ["TM1621B", 5, 1],
  ]) {
    scenario(`${model ?? "no model"} at ${vdd} V gets its own timing`, async () => {
      for (const bus of BUSES) {
        const board = await connectedBoard({ bus, model, vdd });
        board.run("chip.write(0, [5, 10]); chip.modify(0, 2, function (n) { return 15 - n; })");
        assert.equal(board.run('"" + chip.read(0, 2)'), "10,5");
        assert.ok(board.chip.timing.shortestWrHalf >= half);
        if (bus === "auto") assert.ok(board.chip.timing.shortestWrHalf < 1.5 * half, "it has a slower model's timing");
      }
    });
  }
});
