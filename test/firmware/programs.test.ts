// Users' own programs, lowered by the build.
import assert from "node:assert/strict";
import path from "node:path";
import { buildApp } from "#board/payload/firmware";
import { scratchFolder } from "../support/command";
import { CORPUS, corpusFile, printedByNode, printedIn } from "../support/corpus";
import { bareBoard, keepPunctual, scenario, waitFor } from "../support/scenario";
import { SPARE } from "../support/target";

const START = `import * as HT1621 from "HT1621";
  import * as profile from "HT1621-profile";
  const chip = HT1621.connect(profile.pins, profile.options), lcd = new HT1621.Display(chip, profile.panel);`;

const boot = files => bareBoard({ app: path.join(scratchFolder(files), Object.keys(files)[0]) });

describe("a lowered program prints what it does under Node", () => {
  for (const name of Object.keys(CORPUS)) {
    scenario(name, async () => {
      const [board, expected] = [await bareBoard(), await printedByNode(name)];
      let output = "";
      // At power-on, a board with USB loses what is printed before the host has connected.
      board.store((await buildApp(corpusFile(name))).files);
      board.onOutput = text => (output += text);
      board.type("load()\n");
      waitFor(board, () => /Uncaught/.test(output) || printedIn(output)?.length >= expected.length, 5000, 20);
      board.advance(100);
      assert.deepEqual(printedIn(output), expected);
    });
  }
});

describe("a program of the user's", () => {
  scenario("counts down from a button, and rings with await", async () => {
    const board = await boot({
      "egg.ts": `${START}
        import { nap } from "./nap";
        const buzzer = new HT1621.Buzzer(chip);
        const show = async (seconds: number) => { lcd.time([0, seconds]); await nap(1000); };
        const run = async (seconds = 2) => {
          for (; seconds; seconds--) await show(seconds);
          for (const [ms, hz] of [[100, 2000], [100, 4000]]) { buzzer.beep(ms, hz); await nap(300); }
        };
        pinMode(${SPARE[0]}, "input_pullup");
        setWatch(() => run(), ${SPARE[0]}, { ...{ repeat: true }, edge: "falling" });
        lcd.print("EGG");`,
      "nap.ts": "export const nap = (ms: number) => new Promise<void>(resolve => setTimeout(resolve, ms));",
    });
    waitFor(board, () => board.text().trim(), 3000, 10);
    keepPunctual(board);
    board.wires.drive(SPARE[0], "low");
    for (const shown of ["   0.02", "   0.01"]) waitFor(board, () => board.text() === shown, 1200, 10);
    for (const hz of [2000, 4000]) waitFor(board, () => board.toneHz === hz, 1200, 10);
  });

  scenario("reads a sensor through a module in modules/, and keeps a count in Storage", async () => {
    const board = await boot({
      "main.js": `var HT1621 = require("HT1621"), profile = require("HT1621-profile"), storage = require("Storage");
        var lcd = new HT1621.Display(HT1621.connect(profile.pins), profile.panel);
        storage.writeJSON("starts", 1 + (storage.readJSON("starts", true) || 0));
        require("DS18B20").connect(new OneWire(${SPARE[0]})).getTemp(celsius => lcd.print(celsius + storage.readJSON("starts"), { unit: "\\xB0C" }));`,
      "modules/DS18B20.js": "exports.connect = (wire, { celsius = 20.5 } = {}) => ({ getTemp: done => setTimeout(done, 100, celsius) });",
    });
    waitFor(board, () => board.text() === " 21.5°C", 3000, 10);
    board.powerCycle();
    waitFor(board, () => board.text() === " 22.5°C", 3000, 10);
  });
});

describe("a program's other files", () => {
  async function shownBy(files) {
    const board = await boot(files);
    waitFor(board, () => board.text().trim(), 3000, 10);
    board.advance(200);
    return board.text().trim();
  }

  scenario("may be imported whole, and looked up by a computed name", async () => {
    assert.equal(await shownBy({
      "app.ts": `${START} import * as screens from "./screens";
        lcd.print(screens[Object.keys(screens)[1] as "b"]() * 10 + Object.keys(screens).length);`,
      "screens.ts": "export const a = () => 1, b = () => 4;",
    }), "42");
  });

  scenario("may be JSON, such as a panel", async () => {
    assert.equal(await shownBy({
      "app.ts": `${START} import limits, { low } from "./limits.json"; lcd.print(limits["too high"] + low);`,
      "limits.json": '{ "too high": 40, "low": 2 }',
    }), "42");
  });

  scenario("may be saved as Windows-1252, and loop over an object's values", async () => {
    const program = `${START} var sum = 0; for (var n of { a: 20, b: 1.5 }) sum += n; lcd.print(sum, { unit: "\xB0C" });`;
    assert.equal(await shownBy({ "app.js": Buffer.from(program, "latin1") }), "21.5°C");
  });

  scenario("have their file and line named in an async function's error", async () => {
    const board = await boot({
      "app.ts": `${START} import { read } from "./sensor"; setTimeout(read, 2500); lcd.print(1);`,
      "sensor.ts": 'export async function read() {\n  await 0;\n  throw new Error("no sensor");\n}',
    });
    board.advance(5000);
    assert.match(board.takeOutput(), /Uncaught[^\n]*no sensor[^]*sensor\.ts:3/);
    assert.equal(board.run("lcd.print(2)"), true);
  });
});
