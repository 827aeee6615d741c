// Tests that feed a serial port, press buttons, and read a relay, a backlight and a second glass.
const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { VirtualBoard } = require("espruino-ht1621");

const start = name =>
  VirtualBoard.start({ profile: path.join(__dirname, `${name}.json`), app: path.join(__dirname, `${name}.ts`) });

function tap(board, pin, restMs = 100) {
  board.inputs.press(pin);
  board.advance(50);
  board.inputs.release(pin);
  board.advance(restMs);
}

/** What a CSE7766 sends. */
function frameOf(...readings) {
  const bytes = readings.flatMap(reading => [reading * 1000, 1000]).flatMap(n => [n >> 16, (n >> 8) & 255, n & 255]);
  return String.fromCharCode(0x55, 0x5a, ...bytes, 0, 0, 0, bytes.reduce((sum, byte) => sum + byte) & 255);
}

test("the power meter turns its pages, and says when the relay switches", async () => {
  const board = await start("power-meter");
  const shown = () => [board.text(0).trim(), board.text(1).trim(), ...board.icons()];
  board.inputs.serial("Serial2", `noise${frameOf(230.4, 0.4, 92.2)}`);
  board.advance(1500);
  assert.deepEqual(shown(), ["230.4", "0.4", "voltAmp"]);
  board.advance(5000);
  assert.deepEqual(shown(), ["0.0", "92.2", "kwhWatt"]);
  board.inputs.serial("Serial2", frameOf(230, 10, 2300));
  board.advance(1000);
  assert.equal(board.text(1), "2300");

  tap(board, "D0");
  assert.match(board.text(), /^[O0]n/);
  assert.deepEqual([board.outputs.level("D13"), board.takeOutput()], [1, ""]);
});

test("the bench supply blinks its A at the limit, and its menu sets the backlight", async () => {
  const board = await start("bench-supply");
  const iconsSeen = () => new Set(Array.from({ length: 10 }, () => (board.advance(100), board.icons().join(""))));
  board.inputs.set("D28", 5 / 33);
  assert.deepEqual(iconsSeen(), new Set(["V"]));
  assert.match(board.text(1), / 5\.000$/);
  board.inputs.set("D29", 0.5);
  assert.deepEqual(iconsSeen(), new Set(["V", "AV"]));

  ["BTN1", "BTN1", "D3"].forEach(pin => tap(board, pin));
  assert.match(board.text(1), /^L.tE +6$/);
  assert.deepEqual([board.outputs.level("D22"), board.takeOutput()], [0.6, ""]);
});

test("the bike computer shows the trip and the speed", async () => {
  const board = await start("two-glasses");
  for (let turn = 0; turn < 100; turn++) tap(board, "D4", 250);
  assert.deepEqual([board.text().trim(), board.display("speed").text().trim()], ["0.21", "25.2"]);
});
