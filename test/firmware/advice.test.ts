// An error names its cure, and the cure works.
import assert from "node:assert/strict";
import { assertRefused, connectedBoard, scenario } from "../support/scenario";
import { PINS, SPARE } from "../support/target";

describe("an error", () => {
  const cases = [
    [`HT1621.connect(${PINS.cs}, ${PINS.wr}, ${PINS.data})`, /\{cs: \.\.\., wr: \.\.\., data: \.\.\.\}/],
    ["lcd.time(9, 5)", /\[9, 5\]/, "lcd.time([9, 5])"],
    ["buzzer.beep(100, 440)", /piezo: new Buzzer\(chip, \{pin\}\)/, `new HT1621.Buzzer(chip, { pin: ${SPARE[0]} }).beep(100, 440), true`],
    ['lcd.print("3.14159265", 2)', /^(?!.*scroll).*give a number/, "lcd.print(3.14159265, 2)"],
    ['lcd.print("\\xCE\\xA9")', /print "~" after glyph\("~", mask\)/, 'lcd.glyph("~", 55), lcd.print("~")'],
  ];
  for (const [call, advice, cure = "true"] of cases) {
    scenario(`names the cure for ${call}`, async () => {
      const board = await connectedBoard();
      assertRefused(board, call, advice);
      assert.equal(board.run(cure), true);
    });
  }
});
