import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { mock } from "node:test";
import { buildDriver, loadProfile, VirtualBoard } from "#board/index";
import { playScript, sampleCall } from "#board/demo/script";
import { ht1621, ROOT, scratchFolder } from "../support/command";

describe("the ht1621 command", () => {
  it("has help for each command", async () => {
    assert.match((await ht1621(["--version"])).output, /^\d+\.\d+\.\d+\n$/);
    for (const name of ["init", "demo", "build", "flash", "repl", "check", "map", "render", "decode", "serve"]) {
      const { code, output } = await ht1621([name, "--help"]);
      assert.equal(code, 0);
      assert.match(output, new RegExp(`Usage: ht1621 ${name}[^]*--board`));
    }
  });

  it("runs the user's program in the demo, and fails if it throws", async () => {
    const cwd = scratchFolder({
      "my app.ts": 'console.log("hello");', "bad.js": 'setTimeout(function () {\n  throw new Error("oops");\n}, 500);',
    });
    const good = await ht1621(["demo", "my app.ts", "--vcd", "bus.vcd"], { cwd });
    assert.deepEqual(
      [good.code, /^hello$/m.test(good.output), fs.existsSync(path.join(cwd, "bus.vcd"))], [0, true, true],
    );
    const bad = await ht1621(["demo", "bad.js"], { cwd });
    assert.deepEqual([bad.code, /Uncaught Error: oops\n +at bad.js:2\n/.test(bad.output)], [1, true]);
  });

  it("plays the demo on every shipped panel", async () => {
    const printed = mock.method(console, "log", () => undefined);
    try {
      for (const name of fs.readdirSync(path.join(ROOT, "board", "panels"))) {
        const board = await VirtualBoard.start({ profile: loadProfile("pico", path.parse(name).name), app: true });
        playScript(board, true, {});
        assert.notEqual(board.run(sampleCall(board.profile.panel)), false, name);
      }
    } finally {
      printed.mock.restore();
    }
  });

  it("takes a file of stubs, says where to get a module, and lets type errors pass with --no-check", async () => {
    const cwd = scratchFolder({
      "app.ts": 'const volts: string = analogRead(A0);\nconsole.log(volts, ' +
        'require("BME280").connect(new I2C()).getData().temp);',
      "stubs.js": "module.exports = { globals: { analogRead: () => 0.5 }, modules: { BME280: { connect: " +
        "() => ({ getData: () => ({ temp: 19 }) }) } } };",
    });
    const [stubbed, built] = await Promise.all([
      ht1621(["demo", "app.ts", "--stubs", "stubs.js", "--no-check"], { cwd }),
      ht1621(["build", "app.ts", "--no-check"], { cwd }),
    ]);
    assert.equal(stubbed.code, 0, stubbed.output);
    assert.match(stubbed.output, /^Warning: app.ts:1:7: .*not assignable.*\n\nAt boot\n0.5 19$/m);
    assert.match(built.output, /Warning: The module "BME280".*espruino.com\/modules\/BME280.js/);
  });

  it("builds a module that works when put into Storage by hand", async () => {
    const cwd = scratchFolder();
    assert.equal((await ht1621(["build"], { cwd })).code, 0);
    const text = fs.readFileSync(path.join(cwd, "dist", "HT1621.js"), "utf8");
    assert.equal(text, await buildDriver());
    const board = VirtualBoard.blank();
    board.store({ HT1621: text });
    board.run('var H = require("HT1621"); new H.Display(H.connect({ cs: B10, wr: B13, data: B15 })).print(21.5)');
    assert.equal(board.text(), "   21.5");
  });

  it("renders a value as the driver shows it, and explains one that it cannot", async () => {
    const { output } = await ht1621(["render", "--panel", "sonoff-powr3-thr3", "--icon", "celsius", "-3.25", "48"]);
    assert.match(output, /showing -3.3 \/ +48<\/title>[^]*stroke="none">celsius[^]*opacity=".08">humidity/);
    assert.match((await ht1621(["render", "--unit", "g", "25"])).output, /showing 25 9</);
    assert.match(
      (await ht1621(["render", "1", "--out", "glass.png"], { cwd: scratchFolder() })).output, /must end in .svg/,
    );
    const failed = await ht1621(["render", "TOO LONG"]);
    assert.deepEqual([failed.code, /too long/.test(failed.output)], [1, true]);
  });

  it("asks for the board before it flashes", async () => {
    const { code, output } = await ht1621(["flash"]);
    assert.deepEqual([code, /Name the board/.test(output)], [1, true]);
  });
});

describe("the virtual board's console", () => {
  it("echoes, answers, waits for open brackets and reports errors as Espruino's does", () => {
    const board = VirtualBoard.blank();
    board.type("let a = 1\rlet a = [\r2]\ra[0]x\b\rnope\r\x10print(3)\n");
    assert.equal(board.takeOutput(),
      "let a = 1\r\n=undefined\r\n>let a = [\r\n:2]\r\n=undefined\r\n>a[0]x\b \b\r\n=2\r\n>nope\r\nUncaught " +
      "ReferenceError: nope is not defined\r\n>3\r\n>");
  });
});
