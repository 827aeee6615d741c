// Measured values, and calls that a program repeats from its loop.
import assert from "node:assert/strict";
import { readFont } from "#board/draw/fonts";
import { literal } from "#board/espruino/literal";
import { segmentsOf } from "#board/draw/segments";
import { isLit, rowsOf } from "#board/draw/read";
import { randomPanel, randomReducedPanel, seeded } from "../support/random";
import { connectedBoard, pending, rounds, scenario, waitFor } from "../support/scenario";
import { SPARE } from "../support/target";

/** What a person takes for a numeral, by its lit segments. The middle bar of 14 segments counts as g. */
const NUMERALS = [
  "abcdef", "abcdefjk", "bc", "ef", "il", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "cdefg", "abc", "abcf",
  "abcdefg", "abcdfg", "abcfg",
];
const shapeOf = (digit, ram) =>
  segmentsOf(digit).filter(segment => isLit(ram, digit[segment])).join("").replace("g1g2", "g");

function assertShows(board, cases) {
  for (const [call, shown, result = true] of cases) {
    assert.deepEqual([board.run(call), board.text()], [result, shown], call);
  }
}

/** How often `look` changes while the board runs `call` every 250 ms, for three seconds. */
function changesInLoop(board, call, look) {
  board.run(`setInterval(() => ${call}, 250)`);
  let changes = 0;
  for (let step = 300, last = look(); step--; last = look()) {
    board.advance(10);
    // In the middle of a frame, RAM is half written.
    waitFor(board, () => !board.chip.selected, 10, 0.1);
    if (look() !== last) changes++;
  }
  return changes;
}

describe("a unit", () => {
  scenario("that looks like a numeral stands apart from the number", async () => {
    assertShows(await connectedBoard(), [
      ['lcd.print(25, { unit: "g" })', "  25 9"], ['lcd.print(0, { unit: "s" })', "   0 5"],
      ['lcd.print(1.25, { unit: "b" })', "  1.3 b"],
      ['lcd.print(12345, { unit: "g" })', "  Hi 9", false], ['lcd.print(null, { unit: "g" })', "---- 9", false],
      ['lcd.print(25, { unit: "V" })', "   25V"],
      ['lcd.print("25", { unit: "g", align: "right" })', "  25 9"], ['lcd.print("HELP_", { unit: "g" })', "HELP_9"],
      ['lcd.print(7, { unit: "SECon" })', "-5ECon", false],
      ['lcd.glyph("V", 0b1101101); lcd.print(25, { unit: "V" })', "  25 5"],
    ]);
  });

  scenario("never reads as part of the number, whatever it is, on seeded random panels", async () => {
    const board = await connectedBoard();
    const units = [...readFont("seven").keys()];
    let gaps = 0;
    for (let seed = rounds(24, 2); seed--; ) {
      const random = seeded(seed);
      const panel = (board.profile.panel = (seed % 2 ? randomPanel : randomReducedPanel)(random));
      const [row] = rowsOf(panel);
      board.run(`lcd = new HT1621.Display(chip, ${literal(panel)}); lcd.clear()`);
      for (const unit of row.length > 1 ? units : []) {
        const fits = board.run(
          `(() => { try { return lcd.print(11, { unit: ${literal(unit)} }); ` +
          `} catch (error) { return error.message; } })()`,
        );
        if (typeof fits === "string") assert.match(fits, /cannot show the unit|no glyph/);
        if (fits !== true) continue;
        const [before, shape] = row.slice(-2).map(digit => shapeOf(digit, board.chip.ram));
        assert.equal(before === "", NUMERALS.includes(shape), `seed ${seed}: 11${unit} shows "${board.text()}"`);
        if (!before) gaps++;
      }
    }
    assert.ok(gaps > 10);
  });
});

describe("a measured value", () => {
  scenario("never throws in print or time, and leaves no stale reading", async () => {
    assertShows(await connectedBoard(), [
      ["lcd.print(5); lcd.print(undefined)", "------", false], ["lcd.time([0, 1, 3.2])", "0 01.03"],
      ["lcd.time([9.9, 59.99])", "   9.59"],
      ...["-1, 5", "9, -0.5", "NaN, 5", "9, null", "undefined, 5", "9, 100", "Infinity, 0", "1e12, 0"].map(parts =>
        [`lcd.print(5); lcd.time([${parts}])`, "------", false]),
      ["lcd.field([4, 5]).print(5); lcd.field([4, 5]).print(undefined)", "------", false],
    ]);
  });

  scenario("is rounded and held in range by level", async () => {
    const board = await connectedBoard();
    for (const [value, bars] of [
      [1.4, 1], [1.5, 2], [4, 3], [-1, 0], [Infinity, 3], [NaN, 0], [2, 2], [null, 0], [3, 3], [undefined, 0],
    ]) {
      board.run(`lcd.level("battery", ${value})`);
      assert.deepEqual(board.icons(), ["battery1", "battery2", "battery3"].slice(0, bars), `${value}`);
    }
  });
});

describe("a call that a loop repeats", () => {
  for (const [call, least, most] of [
    ["lcd.blink(300)", 8, 10], ["lcd.field([4, 5]).blink(300)", 8, 10], ['lcd.scroll("0123456789AbCdEF")', 9, 11],
  ]) {
    scenario(`leaves ${call} in step`, async () => {
      const board = await connectedBoard();
      board.run("lcd.print(12)");
      const changes = changesInLoop(board, call, () => board.text());
      assert.ok(changes >= least && changes <= most, `${changes} changes`);
      assert.equal(pending(board), 2);
    });
  }

  scenario("lets a tune get past its first note, and a time base tick", async () => {
    const board = await connectedBoard();
    board.run("var base = new HT1621.TimeBase(chip); setInterval(() => base.start(1, () => log.push(1)), 250)");
    assert.ok(changesInLoop(board, "buzzer.play([[2000, 400], [4000, 400]])", () => board.toneHz === 4000) >= 4);
    assert.ok(board.run("log.length") >= 2);
  });

  scenario("does not keep a watchdog from biting", async () => {
    const board = await connectedBoard();
    board.run("var dog = new HT1621.Watchdog(chip, { timeout: 2000, healthy: () => false })");
    assert.equal(changesInLoop(board, "dog.start()", () => board.chip.irqLow), 1);
  });

  scenario("still takes another rate or text, and works after clearInterval()", async () => {
    const board = await connectedBoard();
    board.run(
      'lcd.scroll("HELLO", { interval: 5000 }); lcd.scroll("12", { interval: 5000 }); lcd.blink(5000); ' +
      'lcd.blink(100); clearInterval(); lcd.blink(100)',
    );
    assert.equal(board.text(), "12    ");
    waitFor(board, () => !board.chip.lit, 200);
  });
});

describe("blink and icon", () => {
  scenario("work as the callbacks of a watch and of a timer", async () => {
    const board = await connectedBoard();
    board.run(`pinMode(${SPARE[0]}, "input_pullup"); setTimeout(lcd.icon, 10, "battery2", true);
      [lcd.icon.bind(lcd, "battery1", true), lcd.blink.bind(lcd, 500)]
        .forEach(callback => setWatch(callback, ${SPARE[0]}, { edge: "falling" }))`);
    board.wires.drive(SPARE[0], "low");
    waitFor(board, () => board.icons().length === 2, 300);
    waitFor(board, () => !board.chip.lit, 700);
  });
});
