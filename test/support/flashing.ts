import assert from "node:assert/strict";
import { flashedModules } from "#board/payload/firmware";
import { ht1621, scratchFolder } from "./command";
import { waitFor } from "./scenario";
import { TARGET } from "./target";

/** What `flash` and `repl` must do on either board. `attach` is `onPort` or `onCable`. */
export function flashingScenarios(blankBoard, attach) {
  it("flashes the app, which answers at the REPL and starts by itself after a power cycle", async () => {
    const board = blankBoard();
    await attach(board, async port => {
      const flashed = await ht1621(["flash", "--board", TARGET.board, "--port", port]);
      assert.equal(flashed.code, 0, flashed.output);
      assert.match(flashed.output, /Sent \d\d% of \d+ bytes[^]*100%[^]*confirms that the firmware started/);
      assert.match(flashed.output, /the firmware started.\n\w+, Espruino 2v\d+.*, thumb bus, .*variables/);
      const typed = await ht1621(["repl", "--port", port], { input: "lcd.print(21.5)\nchip.busKind\n" });
      assert.equal(typed.code, 0, typed.output);
      assert.match(typed.output, /=true[^]*="thumb"/);
    });
    assert.equal(board.text(), "   21.5");
    const asTokens = (await flashedModules(TARGET)).HT1621.length;
    assert.equal(board.run('require("Storage").read("HT1621").length'), asTokens, "the driver is stored as text");
    board.powerCycle();
    waitFor(board, () => board.text() === "    1.5", 5000, 10);
    assert.deepEqual(board.chip.violations, []);
  });

  it("flashes the user's programs over one another, and names an exception on the board", async () => {
    const start = 'var HT1621 = require("HT1621"), chip = HT1621.connect(require("HT1621-profile").pins);\n';
    const cwd = scratchFolder({
      "guarded app.js": `${start}new HT1621.Watchdog(chip, { timeout: 125, mcu: true }).start();`,
      "bad.js": `${start}chip.tone(440);`,
      "late.js": `${start}setTimeout(function () { throw new Error("too late"); }, 50);`,
      "good.ts": 'import { connect, Display } from "HT1621";\nimport { pins } from "HT1621-profile";\n' +
        'new Display(connect(pins)).print("21°C");\n' +
        'function fail() {\n  throw new Error("at the prompt");\n}',
    });
    const board = blankBoard();
    await attach(board, async port => {
      for (const [app, code, message] of [
        ["guarded app.js", 0, /confirms/], ["bad.js", 1, /exception[^]*hz must be[^]*at bad.js:2/],
        ["late.js", 1, /exception[^]*too late[^]*at late.js:2/], ["good.ts", 0, /confirms/],
      ]) {
        const result = await ht1621(["flash", app, "--board", TARGET.board, "--port", port], { cwd });
        assert.equal(result.code, code, result.output);
        assert.match(result.output, message);
      }
      const typed = await ht1621(["repl", "--port", port], { cwd, input: "fail()\n" });
      assert.match(typed.output, /at the prompt[^]*at good.ts:5/);
    });
    assert.equal(board.text(), "21°C  ");
  });

  const flashOver = async (board, code, message) => {
    const cwd = scratchFolder({ "app.js": code });
    const result = await attach(board, port =>
      ht1621(["flash", "app.js", "--board", TARGET.board, "--port", port, "--small"], { cwd }));
    assert.equal(result.code, 0, result.output);
    assert.match(result.output, message);
    board.powerCycle();
    board.advance(2000);
    assert.deepEqual(board.run("[typeof fresh, typeof old]"), ["number", "undefined"]);
  };

  it("removes a program that save() has stored, and leaves the user's data", async () => {
    const board = blankBoard();
    board.store({ settings: "{}" });
    if (board.storage) board.store({ ".varimg": "an image of RAM" });
    else board.type("var old = setInterval(() => 0, 100); save()\n");
    board.advance(5000);
    await flashOver(board, "var fresh = 1;", /Removed the board's earlier program from .varimg/);
    assert.deepEqual(board.run('require("Storage").list()').sort(), [".bootcde", "HT1621", "HT1621-profile", "settings"]);
  });

  it("removes .bootrst, names .boot0, and judges only its own program", async () => {
    const board = blankBoard();
    board.store({ ".bootrst": "var old = 1;", ".boot0": 'var early = 1;\nthrow new Error("not ours");' });
    board.resetMcu();
    await flashOver(board, 'var fresh = 1; print("ERROR: no sensor");', /Removed .* .bootrst.*\n.boot0 stays/);
    assert.equal(board.run("early"), 1);
  });
}

export async function assertFails(values, message, options = {}) {
  const { code, output, seconds } = await ht1621(values, options);
  assert.equal(code, 1, output);
  assert.match(output, message);
  assert.doesNotMatch(output, /^\s+at .*node_modules/m);
  assert.ok(seconds < 30, `${seconds} s`);
}

export const flashFails = (port, message, ...rest) =>
  assertFails(["flash", "--board", "rp2040", "--port", port, ...rest], message);
