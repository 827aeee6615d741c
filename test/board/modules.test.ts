// The ready-made modules for the Web IDE.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { buildDriver, loadProfile, VirtualBoard } from "#board/index";
import { shippedPanels } from "#board/config/panel";
import { buildReadyMade } from "#board/payload/ready-made";
import { ht1621, ROOT, scratchFolder } from "../support/command";
import { randomReducedPanel, seeded } from "../support/random";

const MODULES = path.join(ROOT, "modules");
const PINS = "{ cs: D14, wr: D15, data: D17 }";
const committed = name => fs.readFileSync(path.join(MODULES, `${name}.js`), "utf8");

function boardWith(profile, module) {
  const board = VirtualBoard.blank({ profile });
  board.store({ glass: module });
  return board;
}

function randomCall(random, { icons = {}, rows = [[]] }) {
  const number = random.pick([Math.round, Number])((random.next() - 0.3) * 10 ** random.between(-2, 8));
  const options = Object.fromEntries(Object.entries({
    decimals: random.between(0, 4), row: random.between(0, rows.length), zeros: true,
    align: random.pick(["left", "right", "up"]), unit: random.pick(["V", "g", "\xB0C"]),
  }).filter(() => random.chance(0.25)));
  return random.pick([
    `print(${number})`, `print(${number}, ${random.between(0, 3)})`, `print(${number}, ${JSON.stringify(options)})`,
    `print(${JSON.stringify(random.pick(["HELP", "1.5", "12:30", "A", "~", "\xA7", "FAR TOO LONG", null]))})`,
    `icon("${random.pick([...Object.keys(icons), "none"])}", ${random.chance(0.7)})`,
    `level("${random.pick(["battery", "none"])}", ${random.between(0, 4)})`,
    random.chance(0.3) ? "clear()" : "print(NaN)",
  ]);
}

async function assertSameAsWhole(profile, module) {
  const [small, whole] = [boardWith(profile, module), await VirtualBoard.start({ profile })];
  small.run(`var lcd = require("glass").connect(${PINS}); 0`);
  whole.run(`var HT1621 = require("HT1621"), panel = require("HT1621-profile").panel;
    var lcd = new HT1621.Display(HT1621.connect(${PINS}), panel); 0`);
  const random = seeded(24);
  for (let round = 0; round < 200; round++) {
    const call = randomCall(random, profile.panel);
    const outcome = board => [
      board.run(`try { lcd.${call}; } catch (error) { error.message; }`), board.chip.ram, board.chip.settings,
    ];
    const [result, ...state] = outcome(whole);
    // The module has neither scroll nor glyph, so it must not advise them.
    const withoutAdvice = typeof result === "string" ? result.replace(/;[^;]*(scroll|glyph)\(.*/, ".") : result;
    assert.deepEqual(outcome(small), [withoutAdvice, ...state], call);
  }
  assert.deepEqual(small.chip.violations, []);
}

describe("the ready-made modules", () => {
  it("are what the source gives today: if not, run make modules", async () => {
    const fresh = await buildReadyMade();
    assert.deepEqual(fs.readdirSync(MODULES).sort(), Object.keys(fresh).map(name => `${name}.js`).sort());
    assert.deepEqual(Object.keys(fresh).filter(name => committed(name) !== fresh[name]), []);
  });

  it("start with the line that spares them a minifier, and with their licence", async () => {
    for (const text of [await buildDriver(), ...fs.readdirSync(MODULES).map(file => committed(path.parse(file).name))]) {
      assert.match(text, /^\/\* MINIFY_WHITESPACE_ONLY \*\/\n.*MIT licence/);
      assert.doesNotMatch(text, /\\x[89a-f]|\\u/i, "the IDE's own minifier would write that as it is");
    }
  });

  for (const name of shippedPanels()) {
    it(`have one for ${name}, which fits RAM and does as the whole driver does`, async () => {
      assert.ok(committed(name).length < 10_000);
      await assertSameAsWhole(loadProfile("mdbt42q", name), committed(name));
    });
  }

  it("name a pin that is missing or wrong, and take no options", () => {
    const board = boardWith(loadProfile("mdbt42q"), committed("pdc-6x1"));
    const refusals = {
      "": /pins.cs must be/, "{ cs: D14, wr: D15 }": /pins.data must be/, '{ cs: D14, wr: "x", data: D17 }': /pins.wr must be/,
      "{ cs: D14, wr: D15, data: D14 }": /pins.data must be/, [`${PINS}, { refresh: 500 }`]: /need the module HT1621/,
    };
    for (const [given, message] of Object.entries(refusals)) {
      assert.throws(() => board.run(`require("glass").connect(${given})`), message, given);
    }
    assert.deepEqual(board.chip.frames, []);
  });

  it("can be made for any glass with build --module", async () => {
    const cwd = scratchFolder({ "mine.json": JSON.stringify(randomReducedPanel(seeded(3))) });
    const { output } = await ht1621(["build", "--panel", "mine.json", "--module", "modules/mine.js"], { cwd });
    assert.match(output, /require\("mine"\)/);
    const module = fs.readFileSync(path.join(cwd, "modules", "mine.js"), "utf8");
    await assertSameAsWhole(loadProfile("mdbt42q", path.join(cwd, "mine.json")), module);
    assert.match((await ht1621(["build", "app.ts", "--module", "a.js"], { cwd })).output, /leave out any app/);
  });
});
