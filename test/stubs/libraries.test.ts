import assert from "node:assert/strict";
import path from "node:path";
import { VirtualBoard } from "#board/index";
import { scratchFolder } from "../support/command";
import { assertSecondWatchRefused } from "../support/refused-pins";

describe("the virtual board", () => {
  it("has what its profile's board has, and no more", () => {
    const has = profile => VirtualBoard.blank({ profile }).run(
      '[typeof NRF, typeof Graphics, typeof E.getBattery, typeof setDeepSleep].map(kind => kind != "undefined")');
    assert.deepEqual(["puckjs", "mdbt42q", "pico", "rp2040"].map(has), [
      [true, true, true, false], [true, true, false, false], [false, true, false, true], [false, false, false, false],
    ]);
    const board = VirtualBoard.blank({ profile: "esp32" });
    assert.equal(
      board.run(
        'NRF.setAdvertising({}); require("Wifi").connect("a"); Graphics.createArrayBuffer(8, 4, 1).clear().getWidth()',
      ),
      8,
    );
    assert.throws(() => VirtualBoard.blank({ profile: "puckjs" }).run('require("Wifi")'), /not found/);
  });

  it("points to --stubs for the rest of Espruino, and not for a slip", () => {
    const board = VirtualBoard.blank({ profile: "mdbt42q" });
    for (const code of [
      "E.hwRand()", "new Waveform(8)", "Bangle.buzz()", "E.reboot()", 'require("tv")',
      'require("Storage").debug()',
    ]) {
      board.type(`${code}\n`);
      assert.match(board.takeOutput(), /Uncaught .*--stubs/, code);
    }
    for (const code of ["prnt(1)", "E.getTemprature()", "value", "var chip = {}; chip.print(1)", "read(1)", "E.load()"]) {
      assert.throws(() => board.run(code), error => !/--stubs/.test(error.message));
    }
  });

  it("refuses the watches and the pin modes that its board does, and the driver says so for IRQ", async () => {
    assertSecondWatchRefused(await VirtualBoard.start({ profile: "pico" }));
    const board = VirtualBoard.blank({ profile: "esp8266" });
    for (const [code, message] of [
      ['pinMode(D4, "input_pulldown")', /ERROR: Pin state not supported/], ['pinMode(D16, "input_pullup")', /only output and input/],
      ['pinMode(D16, "opendrain")', /only output and input/], ["setWatch(print, D16)", /Unable to set watch/],
    ]) {
      assert.deepEqual(board.run(`[typeof ${code}, getPinMode(D4), getPinMode(D16)]`), ["undefined", "input", "input"]);
      assert.match(board.takeOutput(), message);
    }
  });

  it("takes bytes on Bluetooth where its board has that", () => {
    const board = VirtualBoard.blank({ profile: "puckjs" });
    board.run('var heard = ""; Bluetooth.on("data", text => heard += text); 0');
    board.inputs.serial("Bluetooth", "21.5");
    board.advance(10);
    assert.equal(board.run("heard"), "21.5");
  });

  it("refuses a bound built-in that is called directly", () => {
    const board = VirtualBoard.blank();
    assert.throws(() => board.run("digitalRead.bind(null, A0)()"), /overruns Espruino's stack/);
    assert.equal(board.run("[1].forEach(digitalWrite.bind(null, [A0])); digitalRead(A0)"), 1);
  });

  it("tells a test of an exception at boot, with its source line", async () => {
    const app = path.join(scratchFolder({ "app.ts": 'print("up");\nthrow new Error("no sensor");' }), "app.ts");
    const [said, { error }] = [[], console];
    console.error = text => said.push(text);
    const board = await VirtualBoard.start({ app }).finally(() => (console.error = error));
    for (const text of [said.join(), board.takeOutput()]) assert.match(text, /no sensor\s+at .*app.ts:2/);
  });
});
