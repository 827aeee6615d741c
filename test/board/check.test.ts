import assert from "node:assert/strict";
import { loadPanel, loadProfile, VirtualBoard } from "#board/index";
import { check, checkingScenarios, pinsAdvised } from "../support/checking";
import { onCable } from "../support/port";
import { PINS, SPARE, TARGET } from "../support/target";

const blankBoard = profile => VirtualBoard.blank({ profile });

describe("ht1621 check", () => {
  checkingScenarios(blankBoard, onCable);

  for (const order of ["012", "021", "102", "120", "201", "210"]) {
    it(`finds the wires in the order ${order}`, async () => {
      const [cs, wr, data] = [...order].map(index => Object.values(TARGET.pins)[index]);
      const { code, output } = await check(blankBoard({ ...TARGET, pins: { cs, wr, data } }));
      assert.equal(code, order === "012" ? 0 : 1, output);
      if (code) assert.deepEqual(pinsAdvised(output), { cs, wr, data });
    });
  }

  it("points to the other panels and to map when the figures read wrong", async () => {
    const { code, output } = await check(blankBoard({ ...TARGET, panel: loadPanel("sonoff-powr3-thr3") }));
    assert.equal(code, 1);
    assert.match(output, /figures read wrong.*sonoff-powr3-thr3.*ht1621 map/);
  });

  it("names a loose RD and IRQ, a wire on ground, and pitches that are the other way round", async () => {
    const board = blankBoard({ ...TARGET, pins: PINS, options: { model: "CS1621" } });
    for (const pin of [PINS.rd, PINS.irq]) board.wires.loosen(pin);
    const { output } = await check(board, { pins: PINS });
    assert.match(output, /does not read back over RD[^]*No tick comes on IRQ[^]*not the higher.*CS1621/);
    board.wires.stick(PINS.data, false);
    assert.match((await check(board)).output, /DATA \(\w+\) is stuck low/);
  });

  it("blames no wire on an ESP8266's D16, which has no pull-up, or on its D15, which is pulled down", async () => {
    for (const cs of ["D16", "D15"]) {
      const profile = { board: "esp8266", pins: { ...loadProfile("esp8266").pins, cs } };
      const board = blankBoard({ ...loadProfile("esp8266"), ...profile });
      board.wires.hold(cs, false);
      const { code, output } = await check(board, profile);
      assert.deepEqual([code, /hint|ERROR/.test(output)], [0, false], output);
    }
  });

  it("lets the user go on or stop where a wire seems stuck", async () => {
    const board = blankBoard(TARGET);
    board.wires.hold(TARGET.pins.cs, false);
    const [goneOn, stopped] = [await check(board), await check(board, {}, { input: "n\n" })];
    assert.deepEqual([goneOn.code, /hint: CS .* is stuck low/.test(goneOn.output), stopped.code], [0, true, 1]);
  });

  it("powers the sockets of a Jolt.js that the profile uses, as the timer app does", async () => {
    const powered = new Set();
    const Jolt = Object.fromEntries([0, 1, 2, 3].map(n => [`Q${n}`, { setPower: on => on && powered.add(n) }]));
    const options = { profile: "joltjs", globals: { Jolt } };
    await check(VirtualBoard.blank(options), { board: "joltjs", pins: loadProfile("joltjs").pins });
    assert.deepEqual([...powered], [0, 1]);
    powered.clear();
    await VirtualBoard.start({ ...options, app: true });
    assert.deepEqual([...powered], [0, 1]);
  });

  it("says that Storage is too full for its script, where RAM is too small for it", async () => {
    const board = VirtualBoard.blank({ profile: TARGET, globals: { "process.memory": () => ({ free: 1500 }) } });
    board.store({ log: "x".repeat(260_000) });
    assert.match((await check(board)).output, /Storage is nearly full. This needs \d+ bytes/);
  });

  it("sounds a piezo", async () => {
    const { code, output } = await check(blankBoard({ ...TARGET, piezo: SPARE[0] }), { piezo: SPARE[0] });
    assert.deepEqual([code, /ok: The second tone/.test(output)], [0, true], output);
  });

  it("takes its answers from a pipe, fails when they run out, and fails nothing for a hint", async () => {
    const board = blankBoard(TARGET);
    board.wires.loosen(TARGET.pins.cs);
    const hinted = await check(board, {}, { input: "what?\ny\nYES\n" });
    assert.deepEqual([hinted.code, /hint: No pull-up/.test(hinted.output)], [0, true], hinted.output);
    const cut = await check(board, {}, { input: "y\n" });
    assert.deepEqual([cut.code, /no answer came/.test(cut.output)], [1, true]);
  });
});
