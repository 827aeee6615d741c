import assert from "node:assert/strict";
import { expectedNumber, randomDecimal } from "../support/decimal";
import { seeded } from "../support/random";
import { connectedBoard, onBothBuses, rounds, scenario } from "../support/scenario";

const SEVEN = [..."abcdefg"];

/** A row of digits that all have a point. */
function pointedPanel(size) {
  const digit = index => Object.fromEntries([...SEVEN, "dp"].map((name, bit) => [name, [2 * index + (bit >> 2), bit & 3]]));
  return { bias: "1/3", commons: 4, digits: Array.from({ length: size }, (_, index) => digit(index)) };
}

function assertPrints(board, cases) {
  for (const [values, shown, fits = true] of cases) {
    assert.deepEqual([board.run(`lcd.print(${values})`), board.text(), board.icons()], [fits, shown, []], `print(${values})`);
  }
}

describe("numbers", () => {
  onBothBuses("show as the manual says, on a PDC-6X1", async bus => {
    assertPrints(await connectedBoard({ bus }), [
      ["0, 2", "   0.00"], ["-0.001, 2", "   0.00"], ["0.29, 2", "   0.29"], ["37.1, 2", "  37.10"], ["123.45, 3", "123.450"],
      ["9.996, 2", "  10.00"], ["19.96, 1", "   20.0"], ["3.7, 0", "     4"], ["-0.5, 2", "  -0.50"], ["-9.96", "  -9.96"],
      ["3.14159", "  3.142"], ["42", "    42"], ["1234.5, 3", "1234.50"], ["-7, { zeros: true }", "-00007"],
      ["1000000", "    Hi", false], ["-100000", "    Lo", false], ["NaN", "------", false], ["null", "------", false],
      ['3.3, { decimals: 3, unit: "V" }', "  3.30V"], ['21.46, { unit: "\\xB0C" }', " 21.5°C"],
    ]);
  });

  scenario("fit themselves to what a unit leaves, whatever their value", async () => {
    assertPrints(await connectedBoard(), [
      ['0, { decimals: 2, unit: "V" }', "  0.00V"], ['12345.6, { unit: "V" }', "12346V"], ['123456, { unit: "V" }', "   HiV", false], ['null, { unit: "V" }', "-----V", false],
      ['-5, { unit: "\\xC2\\xB0C" }', "  -5°C"], ['7, { unit: "P", zeros: true }', "00007P"], ['7, { unit: "P", align: "left" }', "7    P"], ['"Err", { unit: "P" }', "Err  P"],
      ['12, { unit: "-----" }', "------", false],
    ]);
  });

  scenario("hold at the edges", async () => {
    assertPrints(await connectedBoard(), [
      ["999999.4", "999999"], ["999999.5", "    Hi", false], ["-99999.4", "-99999"], ["-99999.5", "    Lo", false],
      ["Infinity", "    Hi", false], ["-Infinity, 2", "    Lo", false], ["NaN, 1", "------", false], ["1e300", "    Hi", false],
      ["-0", "     0"], ["1e-9", "     0"], ["-2.5, 0", "    -3"], ["0.5, 0", "     1"], ["1.005, 2", "   1.01"], ["1 / 3", "  0.333"],
      ["0.1 + 0.2", "    0.3"], ["99999.95, 1", "100000"], ["1.2449, 2", "   1.24"], ["1234.449, 3", "1234.45"], ["12345.449, 3", "12345.4"],
      ["1.5, 20", "  1.500"], ["-1.5, { decimals: 2, zeros: true }", "-001.50"], ['42, { align: "left" }', "42    "],
      ['1.5, { align: "left" }', "  1.5  "], ["2147483648", "    Hi", false], ["-1e19", "    Lo", false], ["4294967297.5", "    Hi", false],
    ]);
  });

  scenario("move left to reach a point, and else give up decimals", async () => {
    assertPrints(await connectedBoard({ panel: "4digit-degree" }), [["21.5", "21.5 "], ["1.25", " 1.25"], ["123.45", " 123"], ["-1.5, 1", "-1.5 "]]);
    assertPrints(await connectedBoard({ panel: "panasonic-sc-hc20-14seg" }), [["21.5", "      22"], ["-0.4, 1", "       0"]]);
  });

  scenario("keep all fifteen figures of a double on a long row", async () => {
    assertPrints(await connectedBoard({ panel: pointedPanel(16) }), [
      ["4294967297", "      4294967297"], ["-999999999999999", "-999999999999999"], ["1e15", "              Hi", false],
      ["123456789.125", "    123456789.125"], ["0.1", "              0.1"], ["2 / 3", "0.666666666666667"], ["1234567.1", "        1234567.1"],
    ]);
  });

  for (const panel of ["pdc-6x1", "4digit-degree", "sonoff-powr3-thr3", pointedPanel(12)]) {
    scenario(`agree with exact decimal arithmetic on ${typeof panel === "string" ? panel : "twelve digits with points"}`, async () => {
      const board = await connectedBoard({ panel });
      const { digits, rows } = board.profile.panel;
      const row = rows ? rows[0].map(index => digits[index]) : digits;
      const random = seeded(digits.length);
      for (let round = rounds(2500, 150); round--; ) {
        const text = randomDecimal(random, 11);
        const decimals = random.pick([undefined, undefined, 0, 1, 2, 3, 5]);
        const expected = expectedNumber(row, text, decimals);
        assertPrints(board, [[`${text}, ${decimals}`, expected ?? (text.startsWith("-") ? "Lo" : "Hi").padStart(row.length), !!expected]]);
      }
    });
  }
});
