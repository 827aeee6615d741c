// A test of your own firmware, on pin stubs and in virtual time. Run it with `node --test`.
const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { VirtualBoard } = require("espruino-ht1621");

test("the thermometer shows the temperature, and beeps once when it gets hot", async () => {
  let celsius = 19.96;
  const board = await VirtualBoard.start({
    profile: "pico",
    app: path.join(__dirname, "thermometer.ts"),
    globals: { "E.getTemperature": () => celsius },
  });
  assert.equal(board.text(), "   20.0");

  celsius = 31.25;
  board.advance(10000);
  assert.equal(board.text(), "   31.3");
  assert.equal(board.chip.tonesBegun, 1);
  assert.deepEqual(board.chip.violations, []);
});
