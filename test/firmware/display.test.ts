import assert from "node:assert/strict";
import { loadPanel } from "#board/index";
import { literal } from "#board/espruino/literal";
import { rowsOf } from "#board/draw/read";
import { expectedNumber, randomDecimal } from "../support/decimal";
import { randomPanel, seeded } from "../support/random";
import { connectedBoard, onBothBuses, pending, rounds, scenario, sentBits, waitFor } from "../support/scenario";

const clocks = (board, code) => (board.run(code), sentBits(board).map(bits => bits.length));

describe("a display", () => {
  onBothBuses("sends only what changed, and bridges a gap when that is cheaper", async bus => {
    const board = await connectedBoard({ bus });
    clocks(board, "lcd.print(888888)");
    assert.deepEqual(clocks(board, "lcd.print(1234.56, 2)"), [57]);
    clocks(board, "lcd.print(222222)");
    // The portable path sends one frame, in whole groups of four addresses.
    const onBus = (thumb, portable) => (bus === "auto" ? thumb : portable);
    assert.deepEqual(clocks(board, "lcd.print(222221)"), onBus([17], [25]));
    assert.deepEqual(clocks(board, "lcd.print(222221)"), []);
    assert.deepEqual(clocks(board, "lcd.print(222122)"), onBus([9 + 4 * 6], [9 + 4 * 8]));
    assert.deepEqual(clocks(board, "lcd.print(221121)"), onBus([17, 17], [9 + 4 * 8]));
  });

  scenario("is a PDC-6X1 by default, just as its file describes it", async () => {
    const board = await connectedBoard();
    const each = display => [0, 1, 2, 3, 4, 5].flatMap(digit =>
      [1, 2, 4, 8, 16, 32, 64, 128].map(mask => `segments(${digit}, ${mask})`))
      .concat(["icon('battery1', 1)", "icon('battery2', 1)", "icon('battery3', 1)"])
      .map(call => (board.run(`${display}.clear(); ${display}.${call}`), String(board.chip.ram)));
    board.run("var plain = new HT1621.Display(chip)");
    assert.deepEqual(each("plain"), each("lcd"));
  });

  onBothBuses("keeps icons, digits and foreign RAM out of each other's way", async bus => {
    const board = await connectedBoard({ bus });
    board.run(
      'chip.write(20, [9]); lcd.print(888.888); lcd.level("battery", 2); lcd.print(123456); lcd.icon("battery3", ' +
      'true); lcd.icon("battery1", false)',
    );
    assert.deepEqual([board.text(), board.icons(), board.chip.ram[20]], ["123456", ["battery2", "battery3"], 9]);
    board.run('lcd.level("battery", 1); lcd.segments(3, 0b11000000)');
    assert.deepEqual([board.text(), board.icons()], ["123-.56", ["battery1"]]);
    board.run("lcd.fill()");
    assert.deepEqual([board.text(), board.icons().length], ["888.8.8.8", 3]);
    board.run("lcd.clear()");
    assert.deepEqual([board.text(), board.icons()], ["      ", []]);
  });

  scenario("takes icon names that are also names of built-ins", async () => {
    const board = await connectedBoard({
      panel: { ...loadPanel("pdc-6x1"), icons: { on: [20, 0], emit: [20, 1], length: [20, 2], "°C": [20, 3] } },
    });
    board.run('["on", "length", "\\xB0C"].forEach(name => lcd.icon(name, true))');
    assert.deepEqual(board.icons(), ["on", "length", "°C"]);
  });

  onBothBuses("sends a batch together, nested or not", async bus => {
    const board = await connectedBoard({ bus });
    assert.deepEqual(
      clocks(
        board,
        'lcd.batch(() => { lcd.fill(); lcd.batch(() => lcd.clear()); lcd.print(222222); lcd.level("battery", 3); })',
      ),
      [57],
    );
    assert.deepEqual([board.text(), board.icons().length], ["222222", 3]);
  });

  scenario("prints each row by itself", async () => {
    const board = await connectedBoard({ panel: "sonoff-powr3-thr3" });
    board.run(
      'lcd.icon("celsius", true); lcd.print(21.5); lcd.print(48, { row: 1 }); lcd.print(-3.25, 1); lcd.segments(4, 64)',
    );
    assert.deepEqual([board.text(0), board.text(1), board.icons()], [" -3.3", "- 48", ["celsius"]]);
  });

  onBothBuses("works on seeded random panels", async bus => {
    const board = await connectedBoard({ bus });
    for (let seed = rounds(150, 6); seed--; ) {
      const random = seeded(seed);
      const panel = (board.profile.panel = randomPanel(random));
      const lit = Object.keys(panel.icons).filter(() => random.chance(0.5));
      board.run(
        `lcd = new HT1621.Display(chip, ${literal(panel)}); lcd.clear(); ` +
        `${JSON.stringify(lit)}.forEach(name => lcd.icon(name, true))`,
      );
      assert.deepEqual([board.chip.settings.bias, board.chip.settings.commons], [panel.bias, panel.commons]);
      const rows = rowsOf(panel);
      const expected = rows.map(digits => " ".repeat(digits.length));
      for (let round = 8; round--; ) {
        const row = random.between(0, rows.length - 1);
        const number = randomDecimal(random, Math.min(rows[row].length, 11));
        const shown = expectedNumber(rows[row], number, undefined);
        const text = rows[row]
          .map(digit =>
            random.pick([..."0123456789AEFP-"]) + random.pick(["", digit.dp ? "." : "", digit.colon ? ":" : ""]))
          .join("");
        const useNumber = shown && random.chance(0.5);
        board.run(`lcd.print(${useNumber ? number : `"${text}"`}, { row: ${row} })`);
        expected[row] = useNumber ? shown : text;
        assert.deepEqual([rows.map((_, index) => board.text(index)), board.icons()], [expected, lit], `seed ${seed}`);
      }
    }
  });

  scenario("scrolls on a timer, once or until a print in its row", async () => {
    const board = await connectedBoard({ panel: "sonoff-powr3-thr3" });
    const seen = [];
    board.run('lcd.scroll("12.34", { interval: 100, repeat: false, done: () => log.push("done") })');
    for (let step = 50; step--; board.advance(20)) {
      waitFor(board, () => !board.chip.selected, 100);
      if (seen.at(-1) !== board.text()) seen.push(board.text());
    }
    assert.deepEqual([seen, board.run("log"), pending(board)], [
      ["12_3", "2_34", "_34 ", "34  ", "4   ", "    "], ["done"], 0,
    ]);

    board.run('lcd.scroll("AbC", { interval: 50 }); lcd.scroll("123", { row: 1, interval: 50 }); lcd.print(7, 0)');
    waitFor(board, () => board.text(1) === "  12", 1000, 10);
    assert.deepEqual([board.text(0), pending(board)], ["   7", 1]);
    board.run("lcd.stop()");
    assert.equal(pending(board), 0);
  });

  scenario("blinks on a timer, and ends lit", async () => {
    const board = await connectedBoard();
    board.run("lcd.print(5); lcd.blink(100)");
    waitFor(board, () => !board.chip.lit, 120);
    assert.ok(Math.abs(waitFor(board, () => board.chip.lit, 120) - 100) < 5);
    waitFor(board, () => !board.chip.lit, 120);
    board.run("lcd.blink(0)");
    assert.deepEqual([board.text(), pending(board)], ["     5", 0]);
  });
});
