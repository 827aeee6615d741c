import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { VirtualBoard } from "../../board";
import { showProgress } from "../../board/cli/progress";
import { onlyPort } from "../../board/link/ports";
import { BIN, ht1621, needing, onPort, scratchFolder, skipTime, startCommand, until } from "../support/command";
import { flashingScenarios } from "../support/flashing";

const blankBoard = () => VirtualBoard.blank({ profile: "rp2040" });

async function assertFails(values, message, options = {}) {
  const { code, output, seconds } = await ht1621(values, options);
  assert.equal(code, 1, output);
  assert.match(output, message);
  assert.doesNotMatch(output, /^\s+at .*node_modules/m);
  assert.ok(seconds < 30, `${seconds} s`);
}

const flashFails = (port, message, ...rest) =>
  assertFails(["flash", "--board", "rp2040", "--port", port, ...rest], message);

describe("flash and repl, through the espruino CLI", () => {
  flashingScenarios(blankBoard);

  it("name a missing port", async () => {
    const port = `${scratchFolder()}/ttyNone`;
    await flashFails(port, /Cannot open the port .*ttyNone: there is no such port/);
    await assertFails(["repl", "--port", port], /no such port/);
    await flashFails(await onPort(blankBoard(), url => url), /nothing is listening/);
  });

  needing("socat")("open a port that the CLI does not list: one end of a pty pair", async () => {
    const board = blankBoard();
    const cwd = scratchFolder();
    await onPort(board, async url => {
      const pair = startCommand("socat", ["pty,raw,echo=0,link=tty", url.replace("tcp://", "tcp:")], cwd);
      await until(() => fs.existsSync(`${cwd}/tty`));
      const { code, output } = await ht1621(["flash", "--board", "rp2040", "--port", `${cwd}/tty`]).finally(pair.stop);
      assert.equal(code, 0, output);
    });
    assert.equal(board.run("typeof app.countdown"), "function");
  });

  it("refuse an older release, or a module that the board lacks, before they change anything", async () => {
    const cwd = scratchFolder({ "app.js": 'require("BME280"); require("stored"); require("Storage");' });
    const before = { ".bootcde": "var alive = true", stored: "exports.x = 1" };
    for (const [version, message] of [
      ["2v18.45", /Espruino 2v18.45.*needs 2v19.*\n.*Firmware\+Update/], ["1v99", /needs 2v19/],
      ["2v19", /^The board has no module "BME280".*modules\/BME280.js.*\nNothing was changed/m],
    ]) {
      const board = VirtualBoard.blank({ profile: "rp2040", globals: { "process.version": version } });
      board.store(before);
      board.resetMcu();
      await onPort(board, port => flashFails(port, message, `${cwd}/app.js`));
      assert.deepEqual([Object.fromEntries(board.storage), board.run("alive")], [before, true]);
    }
  });

  it("report a good flash as good when a watchdog resets the board and takes the port away", async () => {
    const board = blankBoard();
    board.store({ ".bootcde": "E.enableWatchdog(0.5, false); setInterval(E.kickWatchdog, 50)" });
    board.resetMcu();
    await onPort(board, async (port, server) => {
      const unplugged = until(() => board.watchdogResets).then(server.hangUp);
      const { code, output } = await ht1621(["flash", "--board", "rp2040", "--port", port]);
      assert.equal(code, 0, output);
      await unplugged;
    });
    assert.equal(board.watchdogResets, 1);
  });

  it("go on when the board resets in the middle of the upload, as an old program's watchdog can make it", async () => {
    const board = blankBoard();
    await onPort(board, async (port, server) => {
      const bitten = until(() => board.storage.has("HT1621")).then(() => {
        assert.equal(board.storage.has(".bootcde"), false);
        server.hangUp();
        board.resetMcu();
      });
      const [{ code, output }] = await Promise.all([ht1621(["flash", "--board", "rp2040", "--port", port]), bitten]);
      assert.equal(code, 0, output);
    });
    assert.equal(board.run("typeof app.countdown"), "function");
  });

  it("give an ESP8266 the small build, and flash again after each change with --watch", async () => {
    const board = VirtualBoard.blank({ profile: "esp8266" });
    const cwd = scratchFolder({ "app.js": "var version = 1;" });
    await onPort(board, async port => {
      const session = startCommand(
        process.execPath, [BIN, "flash", "app.js", "--board", "esp8266", "--port", port, "--watch"], cwd,
      );
      try {
        await session.sees(/no chip connected[^]*small build[^]*1600 variables[^]*Watching/);
        fs.writeFileSync(`${cwd}/app.js`, "var version = 22;");
        await session.sees(/confirms/);
      } finally {
        session.stop();
      }
    });
    assert.equal(board.run("version"), 22);
  });

  it("give the time that is left once a slow upload has settled, also when it starts over", () => {
    const [said, { log }] = [[], console];
    let seconds = 0;
    const progress = showProgress(() => seconds);
    console.log = text => said.push(text);
    try {
      for (seconds of [0, 20]) progress(500 * seconds, 30_000);
      for (seconds of [30, 50]) progress(250 * (seconds - 30), 10_000);
    } finally {
      console.log = log;
    }
    assert.match(said[0], /33% of 30000 bytes, about 40 s left/);
    assert.match(said.at(-1), /50% of 10000 bytes, about 20 s left/);
  });

  it("never guess between ports", () => {
    const [usb, other] = [true, false].map(isUsb => path => ({ path, isUsb }));
    assert.equal(onlyPort([usb("COM3")]), "COM3");
    assert.equal(onlyPort([other("COM1"), usb("COM3")]), "COM3");
    assert.equal(onlyPort([other("/dev/ttyAMA0")]), "/dev/ttyAMA0");
    assert.throws(() => onlyPort([]), /No serial port/);
    assert.throws(() => onlyPort([other("/dev/tty.Bluetooth-Incoming-Port")]), /No serial port was found on USB, only/);
    assert.throws(() => onlyPort([other("COM1"), usb("COM3"), usb("COM4")]), /several serial ports: COM3, COM4/);
  });

  it("name a silent board, and take no echo for an answer", async () => {
    const server = net.createServer(socket =>
      socket.on("error", () => undefined).on("data", text => text.includes("\n") && skipTime(1800)).pipe(socket));
    server.listen(0, "127.0.0.1");
    await once(server, "listening");
    await flashFails(`tcp://127.0.0.1:${server.address().port}`, /is silent/).finally(() => server.close());
  });

  it("name a port that is lost, and leave nothing that boots", async () => {
    const board = blankBoard();
    board.store({ ".bootcde": "print(1)" });
    await onPort(board, (port, server) => {
      const watcher = setInterval(() => board.storage.has("HT1621") && (server.close(), skipTime(4)), 1);
      return flashFails(port, /connection to .* was lost.\nThe board now has no program/).finally(() => clearInterval(watcher));
    });
    assert.equal(board.storage.has(".bootcde"), false);
  });

  it("take the lines that an ESP32-S3 prints at each load() for no failure", async () => {
    const board = VirtualBoard.blank({ profile: "esp32s3" });
    board.store({ ".boot0": 'for (var pin = 40; pin <= 48; pin++) print("ERROR: pinToESP32Pin: Unknown pin: " + pin)' });
    const { code, output } = await onPort(board, port => ht1621(["flash", "--board", "esp32s3", "--port", port]));
    assert.equal(code, 0, output);
  });

  it("put an ESP board's code in front of its data, which stays as it was", async () => {
    const board = VirtualBoard.blank({ profile: "esp32" });
    const data = { settings: '{"a":"\xB0"}', large: "x".repeat(4100) };
    board.store(data);
    const cwd = scratchFolder({ "app.js": "var fresh = 1;" });
    await onPort(board, port => ht1621(["flash", "app.js", "--small", "--board", "esp32", "--port", port], { cwd }));
    assert.deepEqual([...board.storage.keys()], ["large", "HT1621", "HT1621-profile", ".bootcde", "settings"]);
    assert.deepEqual([board.storage.get("settings"), board.run("fresh")], [data.settings, 1]);
  });

  it("notice a file that arrives damaged", async () => {
    const board = VirtualBoard.blank({
      profile: "rp2040", globals: { atob: text => atob(text).replace("number", "nimber") },
    });
    await onPort(board, port => flashFails(port, /HT1621 was damaged/));
  });

  it("change nothing if the firmware does not fit or does not compile", async () => {
    const board = blankBoard();
    const before = { ".bootcde": "print(1)", log: "x".repeat(20000) };
    board.store(before);
    await onPort(board, async port => {
      await flashFails(port, /Storage has room for/);
      await flashFails(
        port, /app.ts:1:15: Espruino has no Map/, `${scratchFolder({ "app.ts": "const a = new Map();" })}/app.ts`,
      );
    });
    assert.deepEqual(Object.fromEntries(board.storage), before);
  });
});
