import assert from "node:assert/strict";
import { bareBoard, connectedBoard, onBothBuses, pending, scenario, sentCommands } from "../support/scenario";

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

  // Espruino's bind replaces the `this` of a bound function or an arrow, and copies the arguments that were bound before.
  for (const self of ["owner", "null"]) {
    scenario(`works through bind(${self}), before its first call and after it`, async () => {
      const board = await connectedBoard();
      board.run(`var dog = new HT1621.Watchdog(chip), base = new HT1621.TimeBase(chip), field = lcd.field([0]);
        function viaBind(owner, name, value) { return owner[name].bind(${self}, value)(); }`);
      for (const value of [1.5, 2.5]) {
        board.run(`viaBind(lcd, "fill"); viaBind(lcd, "clear"); viaBind(lcd, "print", ${value}); viaBind(field, "print", 7)`);
        assert.deepEqual([board.text(), board.icons()], [`7   ${value}`, []]);

        board.run('viaBind(chip, "sleep"); viaBind(chip, "init")');
        assert.equal(board.chip.lit, false);
        board.run('viaBind(chip, "wake"); viaBind(buzzer, "beep", 9000)');
        assert.deepEqual([board.chip.lit, board.toneHz], [true, 2000]);

        board.run('viaBind(buzzer, "stop"); viaBind(lcd, "blink", 900); viaBind(field, "blink", 900); viaBind(lcd, "stop")');
        assert.deepEqual([board.toneHz, pending(board)], [0, 0]);

        board.run('viaBind(dog, "start")');
        board.chip.takeFrames();
        board.run('viaBind(dog, "kick")');
        assert.deepEqual(sentCommands(board), [0x0e]);
        board.run(`viaBind(dog, "stop"); base.start.bind(${self === "owner" ? "base" : self}, 1)(() => 0); viaBind(base, "stop")`);
        assert.deepEqual([board.chip.settings.watchdog, pending(board)], [false, 0]);

        board.run('viaBind(chip, "onDraw", what => log.push(what)); lcd.print(3); chip.onDraw(); lcd.print(4); lcd.scroll("HELLO"); viaBind(chip, "close")');
        assert.deepEqual([board.run("log.splice(0)"), pending(board)], [["digits"], 0]);
      }
    });
  }

  scenario("is bound again by the board as the stubs expect", async () => {
    const board = await bareBoard();
    const seen = board.run(`var state = { count: 0 };
      function look(object, fraction, whole) { object.count++; return [this.name, fraction == 1.5, whole]; }
      look.bind({ name: "first" }, state, 1.5, 300).bind({ name: "second" })().concat(state.count)`);
    assert.deepEqual(seen, ["second", false, 300, 0]);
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
