// The tools, with an HT1622.
import assert from "node:assert/strict";
import path from "node:path";
import { buildFirmware, loadPanel, loadProfile, SimulatedChip, VirtualBoard } from "#board/index";
import { decode, edgesOf, saleae } from "../support/captures";
import { ht1621, scratchFolder } from "../support/command";
import { onCable } from "../support/port";

const PINS = { cs: "D14", wr: "D15", data: "D17" };
const fileOf = value => path.join(scratchFolder({ "mine.json": JSON.stringify(value) }), "mine.json");
const profileWith = keys => loadProfile(fileOf({ board: "mdbt42q", pins: PINS, ...keys }));

describe("a profile for an HT1622", () => {
  it("is known by its model or by its panel, and a shipped one follows --panel", () => {
    const profiles = [profileWith({ model: "tm1622" }), profileWith({ panel: "dm8ba10" }), loadProfile("pico", "dm8ba10")];
    assert.deepEqual(profiles.map(({ options, panel }) => [options.model, panel.commons]), [["TM1622", 8], [undefined, 8], ["HT1622", 8]]);
  });

  it("cannot mix the families, or have a crystal", () => {
    assert.throws(() => profileWith({ model: "CS1621", panel: "dm8ba10" }), /model: the CS1621 cannot drive a panel of 8/);
    assert.throws(() => profileWith({ displays: { big: { cs: "D19", panel: "dm8ba10" } } }), /displays.big: .*cannot mix/);
    assert.throws(() => profileWith({ model: "HT1622", clock: "crystal" }), /takes no crystal/);
  });

  it("turns 16 segments upside down", () => {
    const [first] = profileWith({ panel: "dm8ba10", upsideDown: true }).panel.digits;
    const last = loadPanel("dm8ba10").digits[9];
    assert.deepEqual([first.a1, first.a2, first.d1, first.h], [last.d2, last.d1, last.a2, last.m]);
  });

  it("needs both halves of a bar, each on a position of its own", () => {
    const withDigit = digit => () => loadPanel(fileOf({ bias: "1/4", commons: 8, digits: [digit] }));
    assert.throws(withDigit({ a1: [0, 0], b: [0, 1] }), /either "a", or both "a1" and "a2"/);
    assert.throws(withDigit({ a1: [0, 0], a2: [0, 0] }), /already used/);
  });
});

describe("the tools, on an HT1622,", () => {
  it("make a small build that runs the timer app", async () => {
    const profile = loadProfile("esp8266", "dm8ba10");
    const board = VirtualBoard.blank({ profile });
    board.store(await buildFirmware(profile, undefined, { small: true }));
    board.resetMcu();
    board.advance(3550);
    assert.deepEqual([board.text().trim(), board.takeOutput(), board.chip.violations], ["2.5", "", []]);
  });

  it("flash and check a board", async () => {
    const board = VirtualBoard.blank({ profile: loadProfile("mdbt42q", "dm8ba10") });
    await onCable(board, async port => {
      const flags = ["--board", "mdbt42q", "--panel", "dm8ba10", "--port", port];
      const flashed = await ht1621(["flash", ...flags]);
      assert.equal(flashed.code, 0, flashed.output);
      const answer = said => (/read "(\d+)"\? \[y.n\] $/.test(said) ? (board.text() === "1234567890" ? "y" : "n") : /\] $/.test(said) ? "y" : undefined);
      const checked = await ht1621(["check", ...flags], { answer });
      assert.equal(checked.code, 0, checked.output);
    });
    assert.deepEqual(board.chip.violations, []);
  });

  it("render all 16 segments", async () => {
    const { output } = await ht1621(["render", "--panel", "dm8ba10", "TEXT"]);
    assert.equal(output.match(/<path /g).length, 160);
    assert.match(output, /showing TEXT/);
  });

  it("decode its RAM and its commands", async () => {
    const capture = saleae(edgesOf(["100 00001111 0 00001001 0", "101 100100 1000 0100 1100 0000"], 5), 24);
    const { output } = await decode(capture, "--panel", "dm8ba10");
    assert.match(output, /command CLR_WDT, unknown 0x09\n.*violation: command 0x9[^]*glass "T\?{9}"/);
    assert.match((await decode(capture, "--model", "CS1621")).output, /^(?![^]*larger chip)[^]*which the CS1621 lacks/);
    assert.match((await decode(capture, "--model", "CS1621", "--panel", "dm8ba10")).output, /cannot drive a panel of 8/);
  });

  it("simulate a chip that reports each command which it lacks", () => {
    const lacked = [0x09, 0x0c, 0x0e, 0x14, 0x29];
    const reported = model => lacked.filter(code => {
      const chip = new SimulatedChip(model);
      let time = 0;
      const step = (line, high) => (chip.advance((time += 5)), chip.input(line, high));
      step("cs", false);
      for (const bit of `100${code.toString(2).padStart(8, "0")}0`) [["wr", false], ["data", bit === "1"], ["wr", true]].forEach(each => step(...each));
      return chip.violations.length;
    });
    assert.deepEqual([reported("HT1621"), reported("HT1622")], [[], lacked]);
  });
});
