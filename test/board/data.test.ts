// `flash` and the files that a user keeps on a board.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { VirtualBoard } from "#board/index";
import { ht1621, scratchFolder } from "../support/command";
import { onCable } from "../support/port";

const DATA = { settings: '{"a":"\xB0\x00"}', calibration: "c".repeat(900), large: "x".repeat(4100) };

function flash(board, onWrite = undefined, { name = board.profile.board, env = {} } = {}) {
  const cwd = scratchFolder({ "app.js": "var fresh = 1;" });
  return onCable(board, (port, cable) => {
    cable.onWrite = text => onWrite?.(text, cable);
    return ht1621(["flash", "app.js", "--small", "--board", name, "--port", port], { cwd, env });
  });
}

function espWithData(options = {}) {
  const board = VirtualBoard.blank({ profile: "esp8266", ...options });
  board.store({ ".bootcde": "var old = 1;", ...DATA });
  board.run('require("Storage").open("log", "w").write("one\\ntwo\\n")');
  return board;
}

const dataOn = board => Object.fromEntries(Object.keys(DATA).map(name => [name, board.storage.get(name)]));

describe("flash", () => {
  it("loses no data file, after whichever request the cable is pulled", async () => {
    let requests = 0;
    await flash(espWithData(), () => requests++);
    let restored = 0;
    for (let cut = 10; cut < requests; cut++) {
      const board = espWithData();
      let sent = 0;
      const first = await flash(board, (_, cable) => ++sent === cut && cable.close());
      const isMissing = Object.keys(DATA).some(name => board.storage.get(name) !== DATA[name]);
      if (isMissing) assert.match(first.output, /data files may be missing.*A copy is in/, `cut at ${cut}`);
      const { code, output } = await flash(board);
      assert.deepEqual([code, dataOn(board), /Put back/.test(output)], [0, DATA, isMissing], `cut at ${cut}: ${output}`);
      restored += isMissing;
    }
    assert.ok(restored > 5);
  }).timeout(600_000); // It flashes twice for each request, which takes minutes on a busy machine.

  it("puts back a log and a large file that a compaction has lost, and not a file that is newer or was erased later", async () => {
    const board = espWithData();
    await flash(board, (text, cable) => text.includes("compact") && cable.close());
    board.run('var s = require("Storage"); s.open("log", "r").erase(); s.erase("large"); s.write("settings", "newer")');
    assert.match((await flash(board)).output, /Put back .*: calibration, large, log\./);
    assert.deepEqual(dataOn(board), { ...DATA, settings: "newer" });
    assert.equal(board.run('require("Storage").open("log", "r").read(99)'), "one\ntwo\n");
    board.storage.delete("large");
    await flash(board);
    assert.equal(board.storage.has("large"), false);
  });

  it("does not blame the program for a greeting that the booting board has cut in two", async () => {
    const board = espWithData();
    const type = board.type.bind(board);
    let isBooting = false;
    board.type = text => {
      // As an MDBT42Q on 2v29 words it.
      const complaint = `Uncaught ReferenceError: "y" is not defined\r\n    at REPL (:1:1)\r\n${text.slice(3, 63)}...\r\n^\r\n`;
      if (isBooting) board.onOutput(complaint);
      else type(text);
      isBooting = text === "\x10load()\n";
    };
    const { code, output } = await flash(board);
    assert.equal(code, 0, output);
  });

  it("keeps 160 files, and removes the file of a check that was cut short", async () => {
    const board = VirtualBoard.blank({ profile: "esp8266" });
    const many = Object.fromEntries(Array.from({ length: 160 }, (_, n) => [`reading-${n}`, String(n)]));
    board.store({ ...many, "HT1621-visit": "x" });
    assert.equal((await flash(board)).code, 0);
    assert.deepEqual(Object.fromEntries([...board.storage].slice(3)), many);
  });

  it("erases nothing if it cannot keep the copy, or if the board runs out of memory", async () => {
    const blocked = path.join(scratchFolder({ file: "" }), "file");
    const starved = espWithData({ globals: { btoa: () => (starved.emit("OUT OF MEMORY\r\n"), "") } });
    for (const [board, env, message] of [[espWithData(), { XDG_STATE_HOME: blocked }, /Cannot write/], [starved, {}, /ran out of memory/]]) {
      const { code, output } = await flash(board, undefined, { env });
      board.advance(500);
      assert.deepEqual([code, message.test(output), dataOn(board), board.run("old")], [1, true, DATA, 1], output);
    }
  });

  it("keeps no copy once it is through, and says what other files take", async () => {
    const env = { XDG_STATE_HOME: scratchFolder() };
    assert.match((await flash(espWithData(), undefined, { env })).output, /Other files on the board take \d+ bytes/);
    assert.deepEqual(fs.readdirSync(path.join(env.XDG_STATE_HOME, "espruino-ht1621")), []);
  });

  it("takes the Storage that build has said it would", async () => {
    const { output } = await flash(VirtualBoard.blank({ profile: "mdbt42q" }));
    const cwd = scratchFolder({ "app.js": "var fresh = 1;" });
    const built = await ht1621(["build", "app.js", "--small", "--board", "mdbt42q"], { cwd });
    assert.equal(/Storage: (\d+)/.exec(output)[1], /and takes (\d+) bytes/.exec(built.output)[1]);
  });

  it("refuses a Bangle.js, and says beforehand that a board is of another kind", async () => {
    const watch = VirtualBoard.blank({ profile: "mdbt42q", globals: { "process.env.BOARD": "BANGLEJS2" } });
    watch.store({ ".bootcde": "// bootloader" });
    assert.match((await flash(watch)).output, /BANGLEJS2 watch.*bootloader/);
    assert.deepEqual([...watch.storage], [[".bootcde", "// bootloader"]]);
    const { output } = await flash(VirtualBoard.blank({ profile: "esp32c3" }), undefined, { name: "esp32" });
    assert.match(output, /The board is a ESP32C3, and the profile is for the esp32[^]*Flashing/);
  });
});
