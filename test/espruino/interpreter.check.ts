// What only the real interpreter can show.
import assert from "node:assert/strict";
import { MISSING_GLOBALS, MISSING_METHODS, MISSING_STATICS } from "../../board/build/missing";
import { soak } from "../soak/soak";
import { driverVariables, usage } from "../support/memory";
import { bareBoard, connectedBoard, defrag, onBothBuses, scenario, waitFor } from "../support/scenario";

describe("on the real interpreter", () => {
  scenario("every built-in that the build refuses is missing", async () => {
    const board = await bareBoard();
    const samples = { Array: "[]", Uint8Array: "new Uint8Array(1)", String: '""', Number: "(1.5)" };
    const names = [
      ...MISSING_GLOBALS,
      ...Object.entries(MISSING_STATICS).flatMap(([holder, members]) => members.map(member => `${holder}.${member}`)),
      ...Object.entries(MISSING_METHODS).flatMap(([holder, members]) => members.map(member => `${samples[holder]}.${member}`)),
    ];
    assert.deepEqual(names.filter(name => board.run(`typeof ${name}`) !== "undefined"), []);
  });

  onBothBuses("the driver takes at most 900 variables, and 1,000 prints leak none", async bus => {
    const board = await bareBoard();
    const variables = driverVariables(board, bus);
    assert.ok(variables <= 900, `${variables} variables`);
    const prints = count => board.run(`(function () { for (var i = 0; i < ${count}; i++) lcd.print(i % 10 ? i * 1.37 : "HELP", i % 7 ? 2 : undefined); })()`);
    prints(20);
    const before = usage(board);
    prints(1000);
    assert.equal(usage(board), before);
  });

  for (const [panel, shown] of [["pdc-6x1", "    0.5"], ["panasonic-sc-hc20-14seg", "       1"]]) {
    scenario(`the app boots in an ESP8266's 1,600 variables with ${panel}, and leaves room for the user`, async () => {
      const board = await bareBoard({ app: true, bus: "portable", wires: 3, panel });
      board.store({ ".boot0": "var ballast = []; while (process.memory().free > 1600) ballast.push(new Uint8Array(1000));" });
      board.resetMcu();
      waitFor(board, () => board.text() === shown, 9000, 20);
      const free = board.run("process.memory().free");
      assert.ok(free >= 250 && free < 1600, `${free} variables are free`);
    });
  }

  scenario("the Thumb routine survives E.defrag() moving it", async () => {
    const board = await bareBoard();
    board.run(`var filler = new Uint8Array(3000), chip = require("HT1621").connect({ cs: D17, wr: D18, data: D19, rd: D16 });
      var lcd = new (require("HT1621").Display)(chip); lcd.print(1); filler = undefined;
      var views = Object.values(chip).filter(part => typeof part == "object").map(part => Object.values(part).find(view => view instanceof Uint8Array));
      function place() { return E.getAddressOf(views.find(view => view), true); }`);
    const before = board.run("place()");
    defrag(board);
    assert.notEqual(board.run("place()"), before, "it did not move, so nothing is shown");
    board.run("var canary = new Uint8Array(3000); lcd.print(1234.56, 2); chip.write(20, [5])");
    assert.deepEqual([board.text(), board.run("[chip.busKind, chip.verify(), E.sum(canary)]")], ["1234.56", ["thumb", true, 0]]);
  });

  onBothBuses("a chip survives save(), a power cycle and init()", async bus => {
    const board = await connectedBoard({ bus });
    board.run('lcd.print(12.5); E.on("init", () => chip.init()); 0');
    board.type("save()\n");
    board.advance(3000);
    board.powerCycle();
    waitFor(board, () => board.text() === "   12.5", 3000, 10);
    board.run("lcd.print(99)");
    assert.deepEqual([board.text(), board.run("chip.verify()")], ["    99", true]);
  });

  onBothBuses("a minute of soak ends with no mismatch and no growth", async bus => {
    soak(await connectedBoard({ bus, refresh: 2000 }), { seconds: 60, seed: 7, memory: usage, slack: 0 });
  });
});
