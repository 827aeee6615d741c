// What only the real interpreter can show.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { EmulatedBoard } from "#board/index";
import { MISSING_GLOBALS, MISSING_METHODS, MISSING_STATICS } from "#board/espruino/missing";
import { BOARD_TYPES } from "#board/espruino/boards";
import { soak } from "../soak/soak";
import { execute, ht1621, scratchFolder } from "../support/command";
import { driverVariables, stackOfApp, stackOfEveryCall, usage } from "../support/memory";
import { assertSecondWatchRefused } from "../support/refused-pins";
import { bareBoard, connectedBoard, defrag, onBothBuses, scenario, waitFor } from "../support/scenario";
import { SPARE, TARGET } from "../support/target";

describe("on the real interpreter", () => {
  scenario("every built-in that the build refuses is missing", async () => {
    const board = await bareBoard();
    const samples = {
      Array: "[]",
      Uint8Array: "new Uint8Array(1)",
      String: '""',
      Number: "(1.5)",
      Promise: "Promise.resolve()",
      Date: "new Date()",
    };
    const names = [
      ...MISSING_GLOBALS,
      ...Object.entries(MISSING_STATICS).flatMap(([holder, members]) => members.map(member => `${holder}.${member}`)),
      ...Object.entries(MISSING_METHODS)
        .flatMap(([holder, members]) => members.map(member => `${samples[holder]}.${member}`)),
    ];
    assert.deepEqual(names.filter(name => board.run(`typeof ${name}`) !== "undefined"), []);
  });

  onBothBuses("the driver takes at most 945 variables, and 1,000 prints leak none", async bus => {
    const board = await bareBoard({ bus });
    const { printing } = driverVariables(board);
    assert.ok(printing <= 945, `${printing} variables`);
    const prints = count => board.run(
      `(function () { for (var i = 0; i < ${count}; i++) lcd.print(i % 10 ? i * 1.37 : "HELP", i % 7 ? 2 : ` +
      `undefined); })()`,
    );
    prints(20);
    const before = usage(board);
    prints(1000);
    assert.equal(usage(board), before);
  });

  for (const [panel, printed] of [["pdc-6x1", "   21.5"], ["panasonic-sc-hc20-14seg", "      22"]]) {
    scenario(`the small app rings and takes prints in as little memory as an ESP8266 has, with ${panel}`, async () => {
      const board = await bareBoard({ app: true, small: true, bus: "portable", wires: 3, panel });
      // An ESP8266 has 1,550 free variables, and each holds less. Its app takes about 5% more of them.
      board.store({
        ".boot0": "var ballast = []; for (var spare; (spare = process.memory().free - 1470) > 0; " +
          ") ballast.push(new Uint8Array(Math.min(6 * spare, 8000)));",
      });
      board.resetMcu();
      waitFor(board, () => board.text().trim().endsWith("1"), 9000, 20);
      for (const line of ["app.countdown(1)", "lcd.print(21.5)"]) {
        board.type(`${line}\n`);
        board.advance(2000);
      }
      assert.deepEqual(
        [board.text(), board.chip.tonesBegun > 4, board.run("E.getErrorFlags()").includes("MEMORY")],
        [printed, true, false],
      );
      const free = board.run("process.memory().free");
      assert.ok(free >= 200 && free < 1470, `${free} variables are free`);
    });
  }

  scenario("the running app survives E.defrag() moving the Thumb routine to every alignment", async () => {
    const board = await bareBoard({ app: true });
    const seen = new Set();
    // 2v29 moves a flat string by whole variables. The RP2040's later build keeps it on a multiple of four.
    const step = TARGET.board === "rp2040" ? 4 : board.run("process.memory().blocksize");
    const possible = new Set([0, 1, 2, 3].map(blocks => (blocks * step) % 4)).size;
    for (let extra = 0; extra < 24 && seen.size < possible; extra++) {
      // Freed before the defrag, this leaves a gap for the routine to move down into. Its size decides the new place.
      board.store({ ".boot0": `var gap = new Uint8Array(${5000 + 14 * extra});` });
      board.resetMcu();
      waitFor(board, () => board.text() === "    0.3", 4000, 10);
      board.run(`gap = undefined; function place() {
        var objects = holder => Object.values(holder).filter(part => typeof part == "object");
        var bus = objects(objects(chip)[0])[0];
        return E.getAddressOf(objects(bus).find(view => view instanceof Uint8Array), true); }`);
      const before = board.run("place()");
      defrag(board);
      const after = board.run("place()");
      assert.notEqual(after, before, "it did not move, so nothing is shown");
      seen.add(after % 4);
      board.run("var canary = new Uint8Array(3000); app.start()");
      waitFor(board, () => board.text() === "    0.3", 1000, 10);
      assert.deepEqual(
        board.run("chip.write(20, [5]); [chip.busKind, chip.verify(), E.sum(canary)]"), ["thumb", true, 0],
      );
    }
    assert.equal(seen.size, possible);
  });

  if (BOARD_TYPES[TARGET.board].family === "stm32") {
    it("a second watch on one pin number is refused, and the driver says so", async () =>
      assertSecondWatchRefused(await bareBoard()));

    for (const clockError of [-0.15, 0.125, 0.15]) {
      onBothBuses(`pulses stay legal when the RC oscillator is off by ${clockError * 100}%`, async bus => {
        const board = await connectedBoard({ bus, clockError });
        assert.equal(board.run("lcd.print(12.5); chip.verify()"), true);
        assert.ok(board.chip.timing.shortestWrHalf >= 3.34);
      });
    }
  }

  if (TARGET.board === "mdbt42q") {
    onBothBuses("no call takes over 4,000 bytes of stack, and the app 4,300", async bus => {
      const board = await bareBoard({ bus });
      assert.deepEqual(stackOfEveryCall(board).filter(({ bytes }) => bytes > 4000), []);
      assert.equal(board.takeOutput().match(/Uncaught/g).length, 2);
      const app = await bareBoard({ bus, app: true });
      const bytes = stackOfApp(app, ["app.start()", "app.stop()", "lcd.print(1)"]);
      assert.ok(app.chip.tonesBegun > 2 && bytes <= 4300, `${bytes} bytes`);
    });
  }

  if (["mdbt42q", "pico"].includes(TARGET.board)) {
    const [scl, sda, sck, miso, mosi] = TARGET.board === "pico"
      ? ["B8", "B9", "A5", "A6", "A7"]
      : ["D28", "D29", "D3", "D4", "D5"];
    scenario("an empty I2C or SPI bus answers as one", async () => {
      const board = await bareBoard();
      assert.throws(() => board.run(`I2C1.setup({ scl: ${scl}, sda: ${sda} }); I2C1.writeTo(0x76, 1)`), /I2C/);
      assert.deepEqual(
        board.run(`SPI1.setup({ sck: ${sck}, miso: ${miso}, mosi: ${mosi} }); [SPI1.send(1), SPI1.send([1, 2])]`),
        [255, [255, 255]],
      );
    });
  }

  if (TARGET.board === "mdbt42q") {
    it("a wait for a peripheral that is not modelled names it, and a long loop does not", async () => {
      const board = await bareBoard();
      board.run("analogWrite(D3, 0.5); for (var end = getTime() + 1; getTime() < end; );");
      assert.throws(() => board.run('require("neopixel").write(D7, [1, 2, 3])'), /does not model: I2S/);
    });
  }

  it("a started board has run its program to the end, and gives source lines", async () => {
    const program =
      `for (let i = 0; i < 2000; i++);\nsetWatch(() => {\n  throw new Error("pressed");\n}, ${SPARE[0]});`;
    const board = await EmulatedBoard.start({
      profile: TARGET, app: path.join(scratchFolder({ "app.ts": program }), "app.ts"),
    });
    board.inputs.press(SPARE[0]);
    board.advance(300);
    assert.match(board.takeOutput(), /pressed\s+at .*app.ts:3/);
  });

  it("the test that init writes passes, and the output holds only what the program prints", async () => {
    const cwd = scratchFolder();
    await ht1621(["init", "--board", TARGET.board], { cwd });
    const file = path.join(cwd, "app.test.js");
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll("VirtualBoard", "EmulatedBoard"));
    const { code, output } = await execute(process.execPath, ["--test"], { cwd });
    assert.equal(code, 0, output);
    const app = path.join(scratchFolder({ "app.ts": 'print("up"); setTimeout(() => print("on"), 500);' }), "app.ts");
    const board = await EmulatedBoard.start({ profile: TARGET, app });
    board.advance(1000);
    // An RP2040 starts its program before USB is up, so what that prints at once is lost.
    assert.equal(board.takeOutput(), `${TARGET.board === "rp2040" ? "" : "up\r\n"}on\r\n`);
  });

  scenario("a mistake at the prompt shows none of the driver's frames", async () => {
    const board = await connectedBoard();
    board.takeOutput();
    board.type("lcd.print(1, { row: 5 })\n");
    board.advance(300);
    assert.deepEqual(board.takeOutput().match(/Uncaught.*\.|at \w+/g), [
      "Uncaught Error: HT1621: row must be a whole number from 0 to 0.", "at REPL",
    ]);
  });

  onBothBuses("a chip survives save(), a power cycle and init()", async bus => {
    const board = await connectedBoard({ bus });
    // `flash` stores the pages only for a program that requires them.
    board.run('require("Storage").erase("HT1621-pages")');
    board.run('lcd.print(12.5); E.on("init", () => chip.init()); 0');
    board.type("save()\n");
    board.advance(3000);
    board.powerCycle();
    waitFor(board, () => board.text() === "   12.5", 3000, 10);
    // Espruino itself dips each saved output as it restores it, which clocks RD if CS comes first.
    if (/RD clock out of turn/.test(board.chip.violations[0]?.message)) board.chip.violations.shift();
    board.run("lcd.print(99)");
    assert.deepEqual([board.text(), board.run("chip.verify()")], ["    99", true]);
  });

  onBothBuses("a minute of soak ends with no mismatch and no growth", async bus => {
    soak(await connectedBoard({ bus, refresh: 2000 }), { seconds: 60, seed: 7, memory: usage, slack: 0 });
  });
});
