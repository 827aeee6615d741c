// A Mac, Windows and an install without its optional packages, each by way of a mock.
import assert from "node:assert/strict";
import fs from "node:fs";
import Module from "node:module";
import path from "node:path";
import { mock } from "node:test";
import { loadProfile, VirtualBoard } from "#board/index";
import { interruptible } from "#board/cli/interrupt";
import { limitedInTime } from "#board/demo/jobs";
import { execute, ht1621, replacing, ROOT, scratchFolder } from "../support/command";
import { onPort } from "../support/port";
import { BUSES, connectedBoard } from "../support/scenario";

async function onWindows(job) {
  const undo = replacing(process, { platform: "win32" });
  try {
    return await job();
  } finally {
    undo();
  }
}

async function withPackage(name, load, job) {
  const { _load: real } = Module;
  const mocked = mock.method(Module, "_load", (wanted, ...rest) => (wanted === name ? load() : real(wanted, ...rest)));
  return job().finally(() => mocked.mock.restore());
}

describe("on another desk", () => {
  it("the port with a USB ID is taken, beside a Mac's Bluetooth port or COM1", async () => {
    for (const own of ["/dev/tty.Bluetooth-Incoming-Port", "COM1"]) {
      const { output } = await onPort(VirtualBoard.blank(), url => {
        const list = async () => [{ path: own }, { path: url, vendorId: "0483", productId: "5740" }];
        return withPackage("serialport", () => ({ SerialPort: { list } }), () => ht1621(["repl"], { input: "6 * 7" }));
      });
      assert.match(output, /=42/);
    }
  });

  it("a package that is missing is named, with no stack trace", async () => {
    const cwd = scratchFolder({ "app.ts": "export {};" });
    for (const [name, missing, ...values] of [
      ["serialport", "'serialport'", "repl"], ["serialport", "'serialport'", "repl", "--port", "COM3"],
      ["rollup", "@rollup/rollup-darwin-arm64.", "build", "app.ts"],
    ]) {
      const fail = () => assert.fail(`Cannot find module ${missing} And so on`);
      const { code, output } = await withPackage(name, fail, () => ht1621(values, { cwd }));
      assert.equal(code, 1);
      assert.match(output, /^.* needs the package (serialport|@rollup\/rollup-darwin-arm64), .*include=optional".\n$/);
    }
  });

  it("init makes a command for Windows", async () => {
    const cwd = scratchFolder();
    const { output } = await onWindows(() => ht1621(["init", "my clock"], { cwd }));
    assert.match(output, /cd "my clock"\n/);
    const command = fs.readFileSync(path.join(cwd, "my clock", "node_modules", ".bin", "ht1621.cmd"), "utf8");
    assert.match(command, /espruino-ht1621\\board\\bin.js/);
  });

  it("init prints a cd that can be pasted, and its folder depends on the package", async () => {
    const cwd = scratchFolder({ "old/package.json": '{ "name": "old" }' });
    for (const name of ["it's $HOME & (more)", "-x", "old", "old/inner"]) {
      const { output } = await ht1621(["init", "--", name], { cwd });
      const shown = await execute("sh", ["-c", `${/cd .*/.exec(output)[0]} && cat package.json`], { cwd });
      const manifest = JSON.parse(shown.output);
      assert.equal(path.resolve(cwd, name, manifest.devDependencies["espruino-ht1621"].slice("file:".length)), ROOT);
      assert.equal(manifest.name, name === "old" ? "old" : undefined);
    }
  });

  it("a stuck demo on Windows ends its loop, and sends no signal", async () => {
    const board = VirtualBoard.blank();
    const isCutShort = await onWindows(() => interruptible(board));
    assert.equal(isCutShort(() => board.run("for (;;);")), true);
  });

  it("Bluetooth on Windows takes the prebuilt library", async () => {
    const device = { address: "c4:11:22:33:ee:ff", name: "Puck.js eeff" };
    const { output } = await onPort(VirtualBoard.blank(), url => onWindows(() => ht1621(["repl", "-p", device.address], {
      input: "6 * 7",
      env: {
        NODE_OPTIONS: `--require ${JSON.stringify(path.join(ROOT, "test", "support", "radio.js"))}`,
        RADIO: JSON.stringify({ library: "noble-winrt", devices: [device], port: new URL(url).port }),
      },
    })));
    assert.match(output, /=42/);
  });
});

describe("the demo's limit on a loop", () => {
  for (const bus of BUSES) {
    it(`never stops the driver in a frame (${bus})`, async () => {
      const board = await connectedBoard({ bus });
      for (let turn = 0; turn < 3; turn++) {
        assert.ok(limitedInTime(board, 600)(() => board.run("for (var n = 0; ; n++) lcd.print(111111 * (n % 9 + 1))")));
        assert.match(board.text(), /^(\d)\1{5}$/);
        board.run("lcd.print(111111 * (n % 9 + 1))");
        assert.deepEqual([board.text(), board.chip.violations], [String(board.run("111111 * (n % 9 + 1)")), []]);
      }
    });
  }
});

describe("an ESP board", () => {
  it("gets a warning, with the reason, for a pin that a release cannot drive or watch", () => {
    for (const [board, line, pin, reason] of [
      ["esp32s3", "rd", "D41", /only D0 to D39/], ["esp32s3", "irq", "D9", /cannot be watched/],
      ["esp32", "irq", "D12", /how the board boots.*also cannot be watched/], ["esp8266", "irq", "D16", /be watched/],
      ["esp32", "irq", "D35", /resistor of its own/], ["esp32s3", "rd", "D9", /^$/],
    ]) {
      const text = JSON.stringify({ board, pins: { ...loadProfile(board).pins, [line]: pin } });
      assert.match(loadProfile(path.join(scratchFolder({ "a.json": text }), "a.json")).warnings.join(), reason);
    }
  });

  it("has hardware PWM for a piezo if it is an ESP32", async () => {
    for (const [profile, soft] of [["esp32", false], ["esp32c3", false], ["esp8266", true]]) {
      const asked = [];
      const analogWrite = (_pin, _duty, options) => asked.push(options.soft);
      const board = await VirtualBoard.start({ profile, globals: { analogWrite } });
      board.run('var H = require("HT1621"); new H.Buzzer(H.connect(require("HT1621-profile").pins), { pin: D2 }).beep()');
      assert.deepEqual(asked, [soft]);
    }
  });
});
