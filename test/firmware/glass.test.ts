// Real glass. The RAM in values.json is what the drivers in each panel's "sources" give.
import assert from "node:assert/strict";
import VALUES from "../fixtures/values.json";
import { STARBURST, TWO_COLONS } from "../support/glass";
import { connectedBoard, onBothBuses } from "../support/scenario";

const shown = (board, call) => [board.run(`lcd.${call}`), board.text()];

describe("real glass", () => {
  for (const panel of new Set(VALUES.map(value => value.panel))) {
    onBothBuses(`${panel} gets the RAM that other drivers give it`, async bus => {
      const board = await connectedBoard({ bus, panel });
      for (const { calls, ram } of VALUES.filter(value => value.panel === panel)) {
        board.run(`lcd.clear(); ${calls}`);
        assert.equal([...board.chip.ram].map(nibble => nibble.toString(16)).join(""), ram, calls);
      }
    });
  }

  onBothBuses("lights two colons on one position only where both are right", async bus => {
    const board = await connectedBoard({ bus, panel: TWO_COLONS });
    assert.deepEqual(shown(board, "time([12, 34, 56])"), [true, "12:34:56"]);
    assert.deepEqual(shown(board, "time([12, 34, 56], { colon: false })"), [true, "123456"]);
    assert.doesNotMatch(shown(board, "time([12, 34])")[1], /:/);
    assert.deepEqual(shown(board, "print(123456)"), [true, "123456"]);
  });

  onBothBuses("shows a plain 0 on a starburst with no diagonals, and leaves no gap in a number", async bus => {
    const board = await connectedBoard({ bus, panel: STARBURST });
    assert.deepEqual(shown(board, "print(1000)"), [true, "1000"]);
    assert.deepEqual(shown(board, "print(7, { zeros: true })"), [true, "0007"]);
    const lacksZero = { ...STARBURST, digits: STARBURST.digits.with(1, { b: [20, 0], c: [20, 1] }) };
    assert.deepEqual(shown(await connectedBoard({ bus, panel: lacksZero }), "print(7, { zeros: true })"), [true, "  07"]);
  });
});
