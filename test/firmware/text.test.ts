import assert from "node:assert/strict";
import { assertRefused, connectedBoard, onBothBuses, scenario } from "../support/scenario";

function assertPrints(board, cases, row = 0) {
  for (const [values, shown] of cases) assert.deepEqual([board.run(`lcd.print(${values})`), board.text(row)], [true, shown], values);
}

describe("text", () => {
  onBothBuses("is left-aligned, and moves right until its points land", async bus => {
    const board = await connectedBoard({ bus });
    assertPrints(board, [
      ['"HELP"', "HELP  "], ['""', "      "], ['"1.5"', "  1.5  "], ['"1,5"', "  1.5  "], ['"1.2.3."', "  1.2.3. "], ['"12:30"', " 12.30 "],
      ['".5"', "   .5  "], ['"Hi", { align: "right" }', "    Hi"], ['"21\\xB0C"', "21°C  "], ['"21\\xC2\\xB0C"', "21°C  "], ['"007"', "007   "],
    ]);
    assert.deepEqual(board.icons(), []);
  });

  scenario("that cannot be shown throws, and the glass stays as it was", async () => {
    const board = await connectedBoard();
    board.run("lcd.print(12.5)");
    assertRefused(board, 'lcd.print("1234567")', /too long/);
    assertRefused(board, 'lcd.print("caf\\xE9")', /no glyph/);
    assertRefused(board, 'lcd.print("1.23456")', /digits with points are 2, 3, 4/);
    assertRefused(board, 'lcd.print("1.2.3.4.")', /points/);
    board.run('lcd.icon("battery1", true); chip.init()');
    assert.equal(board.text(), "   12.5");
  });

  scenario("keeps every dot of 0...9 on a panel that has the points", async () => {
    assertPrints(await connectedBoard(), [['"0...9"', "  0. . .9"]]);
  });

  scenario("uses a digit's colon, and leaves none behind", async () => {
    const board = await connectedBoard({ panel: "4digit-degree" });
    assertPrints(board, [['"12:34"', "12:34"], ['"12.34"', "12.34"], ['"12:34"', "12:34"], ["1234", "1234"], ['"12:34"', "12:34"], ['"9:05"', " 9:05"]]);
    board.run("lcd.clear()");
    assert.deepEqual([...board.chip.ram], new Array(32).fill(0));
  });

  for (const panel of ["pdc-6x1", "panasonic-sc-hc20-14seg"]) {
    scenario(`has a glyph for every printable ASCII character on ${panel}`, async () => {
      const board = await connectedBoard({ panel });
      const shapes = new Map();
      for (let code = 33; code < 127; code++) {
        if (".,:".includes(String.fromCharCode(code))) continue;
        board.run(`lcd.print(String.fromCharCode(${code}))`);
        assert.match(board.text(), /^[^ \uFFFD] +$/);
        shapes.set(String.fromCharCode(code), String(board.chip.ram));
      }
      const distinct = panel === "pdc-6x1" ? "0123456789AbCdEF-" : "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-+";
      assert.equal(new Set([...distinct].map(character => shapes.get(character))).size, distinct.length);
    });
  }

  scenario("takes the user's glyphs, on that display alone", async () => {
    const board = await connectedBoard();
    board.run('lcd.glyph("\\xB5", 0b0110000); lcd.glyph("7", 0b0100111); lcd.print("\\xB57")');
    assert.deepEqual([...board.chip.ram.slice(8, 12)], [0b1110, 0b1000, 0, 0b1010]);
    assertRefused(board, 'lcd.print("\\xB6")', /no glyph/);
    assert.throws(() => board.run('new HT1621.Display(chip).print("\\xB5")'), /no glyph/);
  });
});
