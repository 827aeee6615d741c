import assert from "node:assert/strict";
import { VirtualBoard } from "#board/index";
import { showProgress } from "#board/cli/progress";
import { onlyPort } from "#board/link/ports";
import { ht1621, scratchFolder } from "../support/command";
import { onCable } from "../support/port";
import { flashFails, flashingScenarios } from "../support/flashing";

const blankBoard = () => VirtualBoard.blank({ profile: "rp2040" });

describe("flash and repl", () => {
  flashingScenarios(blankBoard, onCable);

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
      await onCable(board, port => flashFails(port, message, `${cwd}/app.js`));
      assert.deepEqual([Object.fromEntries(board.storage), board.run("alive")], [before, true]);
    }
  });

  it("report a good flash as good when a watchdog resets the board and takes the port away", async () => {
    const board = blankBoard();
    board.store({ ".bootcde": "E.enableWatchdog(0.5, false); setInterval(E.kickWatchdog, 50)" });
    board.resetMcu();
    await onCable(board, async (port, cable) => {
      let hasHungUp = false;
      cable.onWrite = () => {
        if (hasHungUp || !board.storage.has("HT1621")) return;
        board.run("clearInterval()");
        board.advance(600);
        hasHungUp = true;
        cable.hangUp();
      };
      const { code, output } = await ht1621(["flash", "--board", "rp2040", "--port", port]);
      assert.equal(code, 0, output);
      assert.ok(hasHungUp);
    });
    assert.equal(board.watchdogResets, 1);
  });

  it("go on when the board resets in the middle of the upload, as an old program's watchdog can make it", async () => {
    const board = blankBoard();
    await onCable(board, async (port, cable) => {
      cable.onWrite = () => {
        if (!board.storage.has("HT1621")) return;
        assert.equal(board.storage.has(".bootcde"), false);
        cable.onWrite = undefined;
        cable.hangUp();
        board.resetMcu();
      };
      const { code, output } = await ht1621(["flash", "--board", "rp2040", "--port", port]);
      assert.deepEqual([code, cable.onWrite], [0, undefined], output);
    });
    assert.equal(board.run("typeof app.countdown"), "function");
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

  it("name a port that is lost, and leave nothing that boots", async () => {
    const board = blankBoard();
    board.store({ ".bootcde": "print(1)" });
    await onCable(board, (port, cable) => {
      cable.onWrite = () => board.storage.has("HT1621") && cable.close();
      return flashFails(port, /connection to .* was lost.\nThe board now has no program/);
    });
    assert.equal(board.storage.has(".bootcde"), false);
  });

  it("take the lines that an ESP32-S3 prints at each load() for no failure", async () => {
    const board = VirtualBoard.blank({ profile: "esp32s3" });
    board.store({ ".boot0": 'for (var pin = 40; pin <= 48; pin++) print("ERROR: pinToESP32Pin: Unknown pin: " + pin)' });
    const { code, output } = await onCable(board, port => ht1621(["flash", "--board", "esp32s3", "--port", port]));
    assert.equal(code, 0, output);
  });

  it("put an ESP board's code in front of its data, which stays as it was", async () => {
    const board = VirtualBoard.blank({ profile: "esp32" });
    const data = { settings: '{"a":"\xB0"}', large: "x".repeat(4100) };
    board.store(data);
    const cwd = scratchFolder({ "app.js": "var fresh = 1;" });
    await onCable(board, port => ht1621(["flash", "app.js", "--small", "--board", "esp32", "--port", port], { cwd }));
    assert.deepEqual([...board.storage.keys()], ["large", "HT1621", "HT1621-profile", ".bootcde", "settings"]);
    assert.deepEqual([board.storage.get("settings"), board.run("fresh")], [data.settings, 1]);
  });

  it("notice a file that arrives damaged", async () => {
    const board = VirtualBoard.blank({
      profile: "rp2040", globals: { atob: text => atob(text).replace("number", "nimber") },
    });
    await onCable(board, port => flashFails(port, /HT1621 was damaged/));
  });

  it("change nothing if the firmware does not fit or does not compile", async () => {
    const board = blankBoard();
    const before = { ".bootcde": "print(1)", log: "x".repeat(250_000) };
    board.store(before);
    await onCable(board, async port => {
      await flashFails(port, /Storage has room for/);
      await flashFails(
        port, /app.ts:1:15: Espruino has no Map/, `${scratchFolder({ "app.ts": "const a = new Map();" })}/app.ts`,
      );
    });
    assert.deepEqual(Object.fromEntries(board.storage), before);
  });
});
