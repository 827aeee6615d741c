import assert from "node:assert/strict";
import { literal } from "#board/espruino/literal";
import { rowsOf } from "#board/draw/read";
import { randomDecimal } from "../support/decimal";
import { randomReducedPanel, seeded } from "../support/random";
import { assertRefused, connectedBoard, onBothBuses, rounds, scenario, waitFor } from "../support/scenario";

const ALL_LIT = 'lcd.level("label", 2); lcd.level("frame", 3); lcd.level("battery", 3)';

/** The RAM that each panel's own driver, named in its file, gives for the same values. */
const SOURCES = {
  "thermo-hygrometer": [
    [`lcd.print(100, 1); lcd.print(23.5, { row: 1, decimals: 2 }); ${ALL_LIT}`, "df5fdf7d5fdbaf3f0000000000000000"],
    [`lcd.print(45.5, 1); lcd.print(-12.5, { row: 1, decimals: 1 }); ${ALL_LIT}`, "363dbd50166ddb3f0000000000000000"],
  ],
  "tm1621d-level": [
    ['lcd.print(100); lcd.print(5600, { row: 1 }); lcd.level("mark", 5)', "00000000000bfbffbfbdfd7000000000"],
    ['lcd.print(47); lcd.print(3200, { row: 1 }); lcd.level("mark", 5)', "00000000000c61efbfbbdf5000000000"],
  ],
  "car-radio-mc362": [
    ['lcd.print("23456892")', "c92149a150a159a0d9a0d9a159a1e300"],
    ['lcd.print("TEXT+  8")', "0300d92024500300422000000000f700"],
    ['lcd.print("HELP 234")', "d0a1d9209800d1210000c92149a13600"],
  ],
};

/** True if `shown` is the decimal `text`, rounded half away from zero to as many places as it shows. */
function isRounded(shown, text) {
  const [, sign, figures, decimals = ""] = /^(-?) *(\d+)(?:\.(\d+))?$/.exec(shown.trim()) ?? [];
  if (figures === undefined) return false;
  const [whole, fraction = ""] = text.replace("-", "").split(".");
  const scale = 10n ** BigInt(fraction.length);
  const units = (2n * BigInt(whole + fraction) * 10n ** BigInt(decimals.length) + scale) / (2n * scale);
  return BigInt(figures + decimals) === units && !!sign === (text.startsWith("-") && units > 0n);
}

describe("reduced digits", () => {
  onBothBuses("show numbers as the manual says, on a 3 1/2 digit meter", async bus => {
    const board = await connectedBoard({ bus, panel: "voltmeter-3-and-a-half" });
    for (const [values, shown, fits = true] of [
      ["1999", "1999"], ["-1999", "-1999"], ["-1.5, 3", "-1.500"], ["2.5, 3", " 2.50"], ["250.55, 1", " 251"], ["2000", "  Hi", false],
      ["7, { zeros: true }", " 007"], ["-7, { zeros: true }", "- 007"], ["-15", "-  15"], ["-2000", "  Lo", false], ["null", " ---", false], ["0.5, 3", " 0.50"],
      ['"-1.5"', "-1.5  "], ['"Err"', " Err"],
    ]) assert.deepEqual([board.run(`lcd.print(${values})`), board.text()], [fits, shown], values);
    assertRefused(board, 'lcd.print("2345")', /lack segments/);
  });

  for (const [panel, cases] of Object.entries(SOURCES)) {
    scenario(`give the RAM that the driver of ${panel} gives`, async () => {
      const board = await connectedBoard({ panel });
      for (const [calls, ram] of cases) {
        board.run(`lcd.clear(); ${calls}`);
        assert.equal([...board.chip.ram].map(nibble => nibble.toString(16)).join(""), ram, calls);
      }
    });
  }

  scenario("scroll a text over the digits that can show it", async () => {
    const board = await connectedBoard({ panel: "voltmeter-3-and-a-half" });
    board.run('lcd.scroll("2345", { interval: 100 })');
    for (const shown of [" 234", " 345", " 45 "]) waitFor(board, () => board.text() === shown, 200, 5);
  });

  onBothBuses("never show another value, on seeded random panels", async bus => {
    const board = await connectedBoard({ bus });
    const outcomes = { true: 0, false: 0 };
    for (let seed = rounds(120, 5); seed--; ) {
      const random = seeded(seed);
      const panel = (board.profile.panel = randomReducedPanel(random));
      board.run(`lcd = new HT1621.Display(chip, ${literal(panel)}); lcd.clear()`);
      for (let round = 12; round--; ) {
        const row = random.between(0, rowsOf(panel).length - 1);
        const text = randomDecimal(random, Math.min(rowsOf(panel)[row].length + 1, 11));
        const options = JSON.stringify({ row, decimals: random.pick([undefined, 0, 1, 3]), zeros: random.chance(0.2), align: random.pick([undefined, undefined, "left"]) });
        const fits = board.run(`lcd.print(${text}, ${options})`);
        // A digit that has no 0 stays blank among the leading zeros.
        const shown = board.text(row).replace(/^[-0 ]*(?=\d)/, lead => lead.replace(/ /g, ""));
        assert.ok(fits ? isRounded(shown, text) : /^[- ]*(H[iI1]|L[oO0])? *$/.test(shown), `seed ${seed}: print(${text}, ${options}) gave ${fits} and "${shown}"`);
        outcomes[fits]++;

        const parts = [random.between(0, 23), random.between(0, 59)];
        const time = board.run(`lcd.time([${parts}], { row: ${row} })`) ? `${parts[0]}${String(parts[1]).padStart(2, "0")}` : "";
        assert.equal(board.text(row).replace(time ? /[.:]/ : /-/g, "").trim(), time, `seed ${seed}: time([${parts}])`);
      }
    }
    assert.ok(outcomes.true > outcomes.false / 4 && outcomes.false > outcomes.true / 4, JSON.stringify(outcomes));
  });
});
