// No wrong value stays: after a second connect, in a subclass, and where the glass lacks a mark or a numeral.
import assert from "node:assert/strict";
import path from "node:path";
import { scratchFolder } from "../support/command";
import { bareBoard, connectedBoard, onBothBuses, scenario, waitFor } from "../support/scenario";

const digitAt = seg =>
  ({ a: [seg, 0], b: [seg, 1], c: [seg, 2], d: [seg + 1, 3], e: [seg + 1, 2], f: [seg + 1, 0], g: [seg + 1, 1] });
const zeroAt = seg => Object.fromEntries([..."abcdef"].map(segment => [segment, [seg, 3]]));
const FIXED_ZEROS = { bias: "1/3", commons: 4, digits: [digitAt(0), digitAt(2), digitAt(4), zeroAt(0), zeroAt(2)] };

const shownBy = (board, code) => [board.run(code), board.text()];

describe("what was made before a second connect", () => {
  onBothBuses("shows right values, beside what is made after it", async bus => {
    const board = await connectedBoard({ bus });
    board.run("var field = lcd.field([4, 5]); lcd.print(1111); var again = HT1621.connect(profile.pins, profile.options); 0");
    assert.equal(board.text(), "      ");
    assert.deepEqual(shownBy(board, "lcd.print(1115)"), [true, "  1115"]);
    assert.deepEqual(shownBy(board, "new HT1621.Display(again).print(2225)"), [true, "  2225"]);
    assert.deepEqual(shownBy(board, "lcd.print(1115) && field.print(17)"), [true, "  1117"]);
    board.run("buzzer.beep(5000)");
    assert.equal(board.toneHz, 2000);
  });

  scenario("keeps its bias and its commons", async () => {
    const board = await connectedBoard({ panel: { ...FIXED_ZEROS, bias: "1/2" } });
    board.run("HT1621.connect(profile.pins, profile.options); lcd.print(1200)");
    assert.deepEqual([board.text(), board.chip.settings.bias], [" 1200", "1/2"]);
  });
});

describe("a value that the glass has no exact place for", () => {
  scenario("keeps a point that is also a dot of the colon, when the colon goes out", async () => {
    const board = await connectedBoard({ panel: "4digit-degree" });
    board.run("lcd.print(12.34); lcd.colon(1, false)");
    assert.equal(board.text(), "12.34");
    board.run("lcd.time([12, 34]); lcd.colon(1, false)");
    assert.equal(board.text(), "1234");
  });

  scenario("has a blank digit stand for a time's missing separator", async () => {
    const board = await connectedBoard();
    assert.deepEqual(shownBy(board, "lcd.time([1, 5, 7])"), [true, "1 05.07"]);
    assert.deepEqual(shownBy(board, "lcd.time([1, 5, 7], { colon: false })"), [true, "1 0507"]);
    assert.deepEqual(shownBy(board, "lcd.time([11, 5, 7])"), [true, "1105.07"]);
  });

  scenario("shows dashes, and not Hi, for a number within the range of digits that can only show 0", async () => {
    const board = await connectedBoard({ panel: FIXED_ZEROS });
    assert.deepEqual(shownBy(board, "lcd.print(12300)"), [true, "12300"]);
    for (const value of [50, 12345, -50]) assert.deepEqual(shownBy(board, `lcd.print(${value})`), [false, "---  "]);
    assert.equal(board.run("lcd.print(100000)"), false);
    assert.match(board.text(), /Hi/);
  });
});

describe("a subclass", () => {
  const PROGRAM = `import * as HT1621 from "HT1621";
    import * as profile from "HT1621-profile";
    class Meter extends HT1621.Display {
      clear() { this.print(0); }
      print(value: number) { return super.print(2 * value); }
      show(value: number) { super.print(value); }
    }
    class Bell extends HT1621.Buzzer { beep() { super.beep(5000, 4000); } }
    const chip = HT1621.connect(profile.pins, profile.options);
    const meter = new Meter(chip, profile.panel), bell = new Bell(chip), plain = new HT1621.Display(chip, profile.panel);
    plain.clear();
    meter.icon("battery1", true);`;

  for (const small of [false, true]) {
    scenario(`has its own methods called, and reaches the driver's by super${small ? ", in a small build" : ""}`, async () => {
      const board = await bareBoard({ app: path.join(scratchFolder({ "meter.ts": PROGRAM }), "meter.ts"), small });
      waitFor(board, () => board.icons().length, 3000, 10);
      const calls = ["meter.print(21)", "meter.show(5)", "meter.clear()", "plain.print(21)", "plain.clear()"];
      assert.deepEqual(calls.map(call => shownBy(board, call)[1].trim()), ["42", "5", "0", "21", ""]);
      board.run("bell.beep()");
      assert.equal(board.toneHz, 4000);
    });
  }
});
