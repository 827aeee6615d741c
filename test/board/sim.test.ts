import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { loadPanel, SimulatedChip } from "#board/index";
import { litIcons, readRows } from "#board/draw/read";
import { Wires } from "#board/sim/wires";
import captures from "../fixtures/captures.json";
import { scratchFolder } from "../support/command";
import { connectedBoard } from "../support/scenario";

/** A chip on wires, moved by hand. `steps` reads as "cs0 wr0:4 data1", where :4 then waits 4 us, and 10 by default. */
function bench(model = undefined, vdd = 3.3) {
  let time = 0;
  const wires = new Wires(() => time);
  const chip = wires.attach(new SimulatedChip(model, vdd), { cs: "cs", wr: "wr", rd: "rd", data: "data", irq: "irq" });
  const play = steps => {
    for (const [, pin, level, micros = 10] of steps.matchAll(/([a-z]+)([01Z])(?::([\d.]+))?/g)) {
      wires.drive(pin, { 0: "low", 1: "high", Z: "float" }[level]);
      time += Number(micros);
    }
    wires.sync();
  };
  return { chip, play, wait: ms => ((time += ms * 1000), wires.sync()) };
}

const clocked = bits => [...bits.replace(/ /g, "")].map(bit => `wr0 data${bit} wr1`).join(" ");
const frame = bits => `cs0 ${clocked(bits)} cs1`;

describe("the simulated chip", () => {
  it("replays the captures of public drivers to the recorded RAM and glass", () => {
    assert.ok(captures.length > 50);
    for (const { panel: name, driver, ramBefore, frames, ram, shows, icons } of captures) {
      const { chip, play } = bench();
      const panel = loadPanel(name);
      chip.ram.set([...ramBefore].map(digit => parseInt(digit, 16)));
      frames.forEach(bits => play(frame(bits)));
      assert.equal([...chip.ram].map(nibble => nibble.toString(16)).join(""), ram, driver);
      assert.deepEqual(litIcons(panel, chip.ram).sort(), [...icons].sort(), driver);
      // Other drivers shape 6, 7, 9 and some letters differently, and those read as U+FFFD.
      const read = readRows(panel, chip.ram).join("");
      assert.equal(read, [...shows].map((character, i) => (read[i] === "\uFFFD" && /[679A-Z]/.test(character) ? read[i] : character)).join(""), driver);
    }
  });

  for (const [steps, message, model] of [
    ["cs0 wr0:3.3 wr1", /WR low for 3.300/], ["cs0 wr0 wr1:3.3 wr0", /WR high/], ["cs0 wr0:1.6 wr1", /WR low/, "TM1621B"],
    ["cs0 wr0 data0:0.1 wr1", /DATA set-up/], ["cs0 wr0 wr1:0.1 data0", /DATA hold/], ["cs0:0.09 wr0", /CS set-up/],
    [`cs0 ${clocked("10")} wr0 wr1:0.09 cs1`, /CS hold/], ["cs0 cs1:3.9 cs0", /CS high/], ["cs0 wr0:101 wr1", /over 100 us/],
    [`cs0 ${clocked("110 000000")} dataZ rd0:6.6 rd1`, /RD low/], [`cs0 ${clocked("110 000000")} dataZ rd0 rd1:6.6 rd0`, /RD high/],
    [`cs0 ${clocked("110 000000")} dataZ rd0:1.8 rd1`, /valid data/, "CMS1621"], [`cs0 ${clocked("110 000000")} rd0`, /both drive DATA/],
    [frame("111"), /frame ID 111/], [frame("101 011111 0000 0000"), /past address 31/], [frame("101 000000 00"), /part-way/],
    [frame("100 1110 0000 0"), /TEST/], [frame("100 1100 0000 0"), /command 0xc0/], [frame("100 0000 0111 0"), /without a clear/],
    ["cs0 dataZ rd0", /out of turn/],
  ]) {
    it(`reports ${message.source}`, () => {
      const { chip, play } = bench(model);
      play(steps);
      assert.equal(chip.violations.length, 1);
      assert.match(chip.violations[0].message, message);
    });
  }

  it("bites after 4 / f seconds of its oscillator, and holds IRQ low until CLR WDT", () => {
    const { chip, play, wait } = bench();
    chip.counter.oscillatorKhz = 315;
    play(frame("100 000000010 101000100 000011100 000001110 100010000"));
    wait(810);
    assert.equal(chip.irqLow, false);
    wait(5);
    assert.equal(chip.irqLow, true);
    wait(5000);
    assert.equal(chip.irqLow, true);
    play(frame("100 000011100"));
    assert.deepEqual([chip.irqLow, chip.violations], [false, []]);
  });
});

describe("a VCD trace", () => {
  it("holds the frames that were sent", async () => {
    const board = await connectedBoard();
    const file = path.join(scratchFolder(), "bus.vcd");
    const finish = board.trace(file);
    board.run("chip.write(6, [1, 12])");
    finish();
    const text = fs.readFileSync(file, "utf8");
    const names = Object.fromEntries([...text.matchAll(/\$var wire 1 (\w) (\w+)/g)].map(match => [match[1], match[2]]));
    const levels = {};
    let bits = "";
    for (const [, level, id] of text.matchAll(/^([01])(\w)$/gm)) {
      if (names[id] === "WR" && level === "1" && levels.CS === "0") bits += levels.DATA;
      levels[names[id]] = level;
    }
    assert.equal(bits, "10100011010000011");
  });
});
