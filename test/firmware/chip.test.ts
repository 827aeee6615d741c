import assert from "node:assert/strict";
import { SimulatedChip } from "#board/index";
import { seeded } from "../support/random";
import {
  bareBoard, CONNECT, connectedBoard, describeOnBothChips, onBothBuses, pending, rounds, scenario, sentCommands,
} from "../support/scenario";
import { PINS, SPARE, THREE_WIRES } from "../support/target";

describeOnBothChips("a chip", isHt1622 => {
  onBothBuses("is running, blank and silent after connect, whatever state it was in", async bus => {
    const board = await bareBoard({ bus, wires: 3 });
    for (let seed = rounds(40, 4); seed--; ) {
      board.chip.scramble(seeded(seed).next);
      const { pitch60 } = board.chip.settings;
      let dark = !board.chip.lit;
      board.chip.onFrame = () => {
        if (dark && board.chip.lit) assert.ok(board.chip.ram.every(nibble => !nibble), "the glass turned on to rubbish");
        dark = !board.chip.lit;
      };
      board.run(`require("HT1621").connect({ ${THREE_WIRES} }, require("HT1621-profile").options); 0`);
      assert.deepEqual([...board.chip.ram], new Array(isHt1622 ? 64 : 32).fill(0));
      assert.deepEqual(board.chip.settings, {
        system: true, lcd: true, timer: false, watchdog: false, tone: false, irq: false, test: false,
        pitch60: false, clock: "rc", bias: "1/3", commons: 4, rate: 128, ...isHt1622 && { pitch60, bias: "1/4", commons: 8 },
      });
    }
  });

  scenario("takes other pins, on an RP2040 D0 among them, and each clock source", async () => {
    const board = await bareBoard();
    const other = board.wires.attach(new SimulatedChip(isHt1622 ? "HT1622" : undefined), { cs: SPARE[0], wr: SPARE[1], data: SPARE[2] });
    for (const clock of [...isHt1622 ? [] : ["crystal"], "external", "rc"]) {
      board.run(`require("HT1621").connect({ cs: ${SPARE[0]}, wr: ${SPARE[1]}, data: ${SPARE[2]} }, { clock: "${clock}" }).write(1, [9])`);
      assert.deepEqual([other.settings.clock, other.ram[1], other.violations], [clock, 9, []]);
    }
  });

  for (const clock of ["rc", "external"]) {
    scenario(`sleeps dark and silent, and wakes to what was printed meanwhile (${clock})`, async () => {
      const board = await connectedBoard({ clock });
      board.run("lcd.print(12); chip.tone(2000); chip.sleep()");
      assert.deepEqual([board.chip.lit, board.toneHz, board.chip.settings.system], [false, 0, false]);
      board.run("chip.wake()");
      assert.deepEqual([board.text(), board.toneHz], ["    12", 2000]);
      board.run("chip.sleep(); lcd.print(34); chip.tone(0); lcd.blink(50)");
      board.advance(230);
      assert.equal(board.chip.lit, false);
      board.run("lcd.stop(); chip.wake(); chip.wake()");
      assert.deepEqual([board.text(), board.toneHz], ["    34", 0]);
    });
  }

  onBothBuses("gets its whole state back from init()", async bus => {
    const board = await connectedBoard({ bus });
    if (!isHt1622) board.run('chip.configure({ bias: "1/2" })');
    board.run("lcd.print(4.5); chip.tone(4000); chip.command(HT1621.CMD.F8)");
    const before = [{ ...board.chip.settings }, [...board.chip.ram]];
    board.chip.brownOut(seeded(2).next);
    assert.equal(board.run("chip.verify()"), false);
    board.run("chip.init()");
    assert.deepEqual([board.chip.settings, [...board.chip.ram]], before);
  });

  onBothBuses("shares WR, RD and DATA with another chip", async bus => {
    const board = await connectedBoard({ bus });
    const model = isHt1622 ? "TM1622" : "TM1621B";
    const other = board.wires.attach(new SimulatedChip(model), { cs: SPARE[1], wr: PINS.wr, data: PINS.data, rd: PINS.rd });
    board.run(`var second = HT1621.connect({ cs: ${SPARE[1]}, wr: ${PINS.wr}, data: ${PINS.data}, rd: ${PINS.rd} }, { bus: "${bus}", model: "${model}" });
      lcd.print(111111); second.write(0, [1, 2, 3]); lcd.print(7); second.tone(2000)`);
    assert.deepEqual([board.text(), board.toneHz, [...other.ram.slice(0, 4)], other.toneHz], ["     7", 0, [1, 2, 3, 0], 2000]);
    assert.throws(() => board.run("chip.modify(0, 1, function () { second.write(0, [9]); return 0; })"), /inside modify/);
    assert.deepEqual([board.run("chip.verify() && second.verify()"), other.violations], [true, []]);
  });

  onBothBuses("fails verify() when RD is declared and nothing answers, whatever is on show", async bus => {
    const board = await connectedBoard({ bus });
    const shows = ["lcd.clear()", "lcd.fill()", "lcd.print(8.5)"];
    assert.deepEqual(shows.map(show => board.run(`${show}; chip.verify()`)), [true, true, true]);
    board.wires.detach(board.chip);
    assert.deepEqual(shows.map(show => board.run(`${show}; chip.verify()`)), [false, false, false]);
  });

  scenario("closes with everything running, twice, and leaves the user's timers alone", async () => {
    const board = await connectedBoard({ refresh: 200 });
    board.run(`lcd.scroll("HELLO"); lcd.blink(100); buzzer.play([[2000, 5000]], () => log.push("done"));
      new HT1621.Watchdog(chip, { timeout: 500, onTimeout: () => log.push("bite") }).start(); setInterval(() => 0, 1000)`);
    board.advance(150);
    board.run("chip.close(); setInterval(() => 0, 1000); chip.close()");
    board.chip.takeFrames();
    board.advance(6000);
    assert.deepEqual([pending(board), board.chip.frames, board.run("log")], [2, [], []]);
    assert.deepEqual([board.toneHz, board.chip.lit, board.chip.settings.watchdog, board.chip.irqLow], [0, true, false, false]);
  });

  scenario("ends the timers of an earlier connection to the same CS", async () => {
    const board = await connectedBoard({ refresh: 100 });
    board.run(`lcd.scroll("HELLO"); ${CONNECT} lcd.print(5)`);
    board.advance(1000);
    assert.deepEqual([pending(board), board.text()], [1, "     5"]);
  });
});

describe("an HT1621", () => {
  scenario("is configured for each bias and number of commons, keeping what is not named", async () => {
    const board = await connectedBoard();
    board.run('[2, 3, 4].forEach(commons => ["1/2", "1/3"].forEach(bias => chip.configure({ bias: bias, commons: commons })))');
    board.run('chip.configure({ commons: 3 }); chip.configure({ bias: "1/2" })');
    assert.deepEqual(sentCommands(board), [0x20, 0x21, 0x24, 0x25, 0x28, 0x29, 0x25, 0x24]);
  });

  for (const [model, two, four] of [[undefined, 0x60, 0x40], ["CS1621", 0x40, 0x60], ["CMS1621", 0x60, 0x40], ["TM1621B", 0x60, 0x40]]) {
    scenario(`${model ?? "no model"} takes the tone codes of its own sheet`, async () => {
      const board = await connectedBoard({ model });
      board.run("chip.tone(2000); chip.tone(4000); chip.tone(0)");
      assert.deepEqual(sentCommands(board), [two, 0x09, four, 0x09, 0x08]);
    });
  }
});
