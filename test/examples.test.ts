// The manual's examples and recipes, as a user would work them.
import assert from "node:assert/strict";
import path from "node:path";
import { loadProfile, VirtualBoard } from "#board/index";
import { blocksOf, DOCS } from "./support/manual";

const example = name => VirtualBoard.start({ profile: "pico", app: path.join(DOCS, "examples", name) });
const setClock = (board, hours, minutes) => board.run(`setTime(new Date(2026, 0, 1, ${hours}, ${minutes}).getTime() / 1000)`);
const seen = board => [...new Set(Array.from({ length: 20 }, () => (board.advance(100), board.text())))].sort();

function press(board, ms, pin = "BTN1") {
  board.inputs.press(pin);
  board.advance(ms);
  board.inputs.release(pin);
  board.advance(100);
}

function assertSound(board) {
  assert.deepEqual([board.takeOutput(), board.chip.violations], ["", []]);
}

describe("the examples", () => {
  it("count seconds in ten lines", async () => {
    const board = await example("counter.js");
    board.advance(3100);
    assert.equal(board.text(), "     3");
    assertSound(board);
  });

  it("have a clock that one button sets, whose minutes blink meanwhile and go round without the hour", async () => {
    const board = await example("settable-clock.ts");
    setClock(board, 6, 58);
    board.advance(600);
    assert.deepEqual(seen(board), ["   6.58", "   658"]);
    [1200, 100, 1200, 100, 100, 100].forEach(ms => press(board, ms));
    assert.deepEqual(seen(board), ["   7.  ", "   7.01"]);
    press(board, 1200);
    assert.deepEqual(seen(board), ["   7.01", "   701"]);
    assertSound(board);
  });

  it("have a clock that sleeps between ticks", async () => {
    const board = await example("clock.ts");
    setClock(board, 9, 41);
    board.advance(30000);
    assert.deepEqual([board.chip.settings.system, board.pending], [false, 1]);
    board.advance(92000);
    assert.equal(board.text(), "  09.43");
    assertSound(board);
  });

  it("have a voltmeter", async () => {
    const board = await example("voltmeter.ts");
    board.inputs.set("A5", 0.5);
    board.advance(3000);
    assert.equal(board.text(), "  1.65V");
  });
});

describe("the recipes", () => {
  const [start, ...recipes] = blocksOf(path.join(DOCS, "recipes.md")).map(({ code }) => code);
  const tests = [
    ["tap, hold and repeat a button", board => {
      const texts = [100, 100, 1000, 100].map(ms => (press(board, ms), board.text().trim()));
      assert.deepEqual(texts, ["1", "2", "32", "33"]);
    }],
    ["work a menu", board => {
      press(board, 100);
      press(board, 100, "B4");
      assert.deepEqual(seen(board), ["Hot   ", "Hot 31"]);
      press(board, 100);
      assert.deepEqual(seen(board), ["LEd   ", "LEd  5"]);
      press(board, 100);
      assert.deepEqual(seen(board).map(text => text.length), [6]);
    }],
    ["show W and kW", board => {
      const texts = [1250, 9999.6, 12345].map(watts => (board.run(`showPower(${watts})`), board.text()));
      assert.deepEqual(texts, [" 1250W", " 10.0KW", " 12.3KW"]);
    }],
    ["loop a tune", board => {
      board.advance(5050);
      assert.equal(board.toneHz, 880);
      board.run("buzzer.stop()");
      assert.deepEqual([board.toneHz, board.pending], [0, 0]);
    }],
    ["show any text", board => {
      assert.ok(seen(board).length > 3);
      for (let code = 0; code < 256; code++) board.run(`showText("A" + String.fromCharCode(${code}) + "1.2.3:4")`);
      board.run('showText("H\\xE9")');
      assert.deepEqual(seen(board), ["H_    "]);
    }],
  ];

  it("each have a test", () => assert.equal(recipes.length, tests.length));

  tests.forEach(([title, test], index) => it(title, async () => {
    const board = await VirtualBoard.start({ profile: { ...loadProfile("pico"), piezo: "B3" } });
    board.run(`${start}${recipes[index]};0`);
    test(board);
    assertSound(board);
  }));
});
