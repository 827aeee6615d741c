import assert from "node:assert/strict";
import { loadPanel, VirtualBoard } from "#board/index";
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
