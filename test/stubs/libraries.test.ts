import assert from "node:assert/strict";
import path from "node:path";
import { VirtualBoard } from "#board/index";
import { scratchFolder } from "../support/command";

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
      'require("Storage").open("a", "r")',
    ]) {
      board.type(`${code}\n`);
      assert.match(board.takeOutput(), /Uncaught .*--stubs/, code);
    }
    for (const code of ["prnt(1)", "E.getTemprature()", "value"]) {
      assert.throws(() => board.run(code), error => !/--stubs/.test(error.message));
    }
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
