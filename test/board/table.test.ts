import assert from "node:assert/strict";
import path from "node:path";
import { loadPanel, readPanel, shippedPanels } from "#board/config/panel";
import { ht1621, scratchFolder } from "../support/command";
import { TWO_COLONS } from "../support/glass";
import { essenceOf } from "../support/mapping";
import { LAYOUTS, settingsOf } from "../support/table";

const fileOf = text => path.join(scratchFolder({ "glass.txt": text }), "glass.txt");

const TWO_DIGITS = `
      SEG0  SEG1  SEG2  SEG3
COM0  1a    1f    2a    2f
COM1  1b    1g    2b    2g
COM2  1c    1e    2c    2e
COM3  1dp   1d    bell  2d`;

describe("a table", () => {
  for (const [name, panel] of [...shippedPanels().map(each => [each, loadPanel(each)]), ["two colons", TWO_COLONS]]) {
    it(`gives the same panel as the JSON of ${name}, in each layout`, () => {
      for (const [layout, write] of Object.entries(LAYOUTS)) {
        const text = settingsOf(panel) + write(panel);
        assert.deepEqual(essenceOf(loadPanel(fileOf(text))), essenceOf(panel), `${layout}:\n${text}`);
      }
    });
  }

  it("says what it assumes, and takes digits that count from the right", () => {
    const { panel, warnings } = readPanel(fileOf(TWO_DIGITS));
    assert.match(warnings.join(), /bias is taken to be 1\/3.*one row, from the left/);
    const reversed = readPanel(fileOf(`bias 1/2\n"rows 2-1"${TWO_DIGITS}`));
    assert.deepEqual(reversed, { panel: { ...panel, bias: "1/2", digits: panel.digits.toReversed() }, warnings: [] });
  });

  it("passes over the COM pins inside the grid, and takes blocks side by side", () => {
    const { digits } = loadPanel(fileOf("SEG,,,4,5\nCOM1,COM1,,1b,\nCOM2,,COM2,1c,1dp"));
    assert.deepEqual(digits, [{ b: [4, 0], c: [4, 1], dp: [5, 1] }]);
    assert.deepEqual(loadPanel(fileOf("SEG COM0 COM1 SEG COM0 COM1\n4 1b 1c 5 - 1dp")).digits, digits);
    assert.deepEqual(loadPanel(fileOf("COM\\SEG 4 5\nCOM0 1b -\nCOM1 1c 1dp")).digits, digits);
  });

  const refusals = [
    ...["P", "P2", "2P", "DP2"].map(word => [["bell", word], new RegExp(`:6: "${word}" .*2dp for the point.*"icon ${word}"`)]),
    ...["COL", "COL2"].map(word => [["bell", word], new RegExp(`:6: "${word}" .*2colon for the colon.*"icon ${word}"`)]),
    [["bell", "2H"], /:6: "2H" is no segment of a 7-segment digit. Write 2dp .*"icon 2H"/],
    [["bell", "2a"], /:6: "2a": It is listed twice, first on line 3/],
    [["1b  ", "1BC "], /write 1b\/1c/],
    [["bell", "3dp"], /digit 3: a digit needs at least one segment/],
    [["bell", "5a"], /has no digit 3/],
    [["bell", "温度"], /Latin-1/],
    [[/SEG/g, ""], /add a SEG line/],
    [["SEG3", "SEG32"], /SEG 0 to 31/],
    [["SEG3", "SEG2"], /has a cell already/],
    [["  SEG3", ""], /do not line up/],
    [["COM3", "COM4"], /no number left out/],
    [["COM3", "C3  "], /:6: this line has segments, but not one COM/],
    [[/^/, "bias 1/4"], /:1: with 4 commons, write "bias 1\/3"/],
    [[/^/, "rows 1"], /digit 2 is in no row/],
    [[/2[abce]/g, word => ({ "2a": "2H", "2b": "2J", "2c": "2K", "2e": "2N" })[word]], /another lettering[^]*f h i j b/],
  ];
  for (const [[from, to], message] of refusals) {
    it(`is refused with ${message.source}`, () => assert.throws(() => loadPanel(fileOf(TWO_DIGITS.replace(from, to))), message));
  }

  it("is drawn with each position by render --labels, which warns of two segments on one", async () => {
    const tied = TWO_DIGITS.replace("2f", "-").replace("2e", "2e/2f");
    const { output } = await ht1621(["render", "--labels", "--panel", fileOf(tied)]);
    assert.deepEqual(output.match(/(?<=>)(bell=)?\d,\d(?=<)/g).slice(0, 8), ["0,0", "0,1", "0,2", "1,3", "1,2", "1,0", "1,1", "0,3"]);
    assert.match(output, /bell=2,3/);
    assert.match(output, /Warning: .*digits\[1\] has segments that share a position \(e, f\)/);
  });
});

describe("a panel in JSON", () => {
  it("gets one hint if it counts COM from 1", () => {
    const text = JSON.stringify(loadPanel("pdc-6x1")).replace(/,(\d)\]/g, (_, com) => `,${Number(com) + 1}]`);
    assert.throws(() => loadPanel(fileOf(text)), ({ message }) => /^[^\n]*count COM from 1[^\n]*$/.test(message));
  });

  it("may have two colons on one position, but only in one row", () => {
    assert.deepEqual(loadPanel(fileOf(JSON.stringify(TWO_COLONS))), TWO_COLONS);
    assert.throws(() => loadPanel(fileOf(JSON.stringify({ ...TWO_COLONS, rows: [[0, 1, 2]] }))), /already used/);
  });
});
