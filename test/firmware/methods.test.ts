import assert from "node:assert/strict";
import { connectedBoard, onBothBuses, scenario } from "../support/scenario";

describe("a method", () => {
  onBothBuses("works detached from its object, before its first call and after it", async bus => {
    const board = await connectedBoard({ bus });
    board.run("var print = lcd.print, time = lcd.time, level = lcd.level, write = chip.write, read = chip.read, part = lcd.field([0]).print");
    for (const value of [1, 2]) {
      board.run(`print(8); time([${value}, 30]); level("battery", ${value}); write(20, [${value}]); part(${value})`);
      assert.deepEqual([board.text(), board.icons().length, board.run("read(20, 1)[0]")], [`${value}  ${value}.30`, value, value]);
      board.run("buzzer.beep(9000); setTimeout(lcd.clear, 50); setTimeout(buzzer.stop, 50); setTimeout(chip.sleep, 100); setTimeout(chip.wake, 200); 0");
      board.advance(500);
      assert.deepEqual([board.text(), board.toneHz, board.chip.lit], ["      ", 0, true]);
    }
  });

  scenario("stays wrapped once the user has wrapped it", async () => {
    const board = await connectedBoard();
    board.run('var clear = lcd.clear; lcd.clear = () => { log.push("clear"); clear(); }; lcd.print(1); lcd.clear(); lcd.clear()');
    assert.deepEqual([board.text(), board.run("[log.length, lcd instanceof HT1621.Display]")], ["      ", [2, true]]);
  });

  scenario("of one display leaves another display's panel alone", async () => {
    const board = await connectedBoard();
    board.run("var other = new HT1621.Display(chip, { bias: '1/3', commons: 4, digits: [{ b: [20, 0], c: [20, 1] }] }); lcd.print(12); other.print(1); lcd.print(34)");
    assert.deepEqual([board.text(), board.chip.ram[20]], ["    34", 3]);
  });
});
