import assert from "node:assert/strict";
import { seeded } from "../support/random";
import {
  bareBoard, CONNECT, connectedBoard, describeOnBothChips, onBothBuses, pending, rounds, scenario, waitFor,
} from "../support/scenario";
import { PINS } from "../support/target";

const THROW = 'throw new Error("oops")';

describeOnBothChips("a refresh", isHt1622 => {
  for (const wires of [3, 5]) {
    onBothBuses(`restores glass, bias and watchdog after a brown-out or a scramble, on ${wires} wires`, async bus => {
      const board = await connectedBoard({ bus, wires, refresh: 500 });
      board.run('lcd.print(21.5); lcd.icon("battery2", true); new HT1621.Watchdog(chip, { timeout: 1000 }).start()');
      // A silent HT1622 must not be sent a pitch, which would start its tone.
      const settings = () => ({ ...board.chip.settings, ...isHt1622 && { pitch60: undefined } });
      const healthy = [settings(), [...board.chip.ram]];
      const faults = rounds(30, 4);
      for (let seed = faults; seed--; ) {
        // This waits out a refresh in progress, which would mend a fault that comes after its read, and not count it.
        board.run("0");
        board.chip[seed % 2 ? "brownOut" : "scramble"](seeded(seed).next);
        // One refresh, a quarter of the watchdog's period, and the time that the refresh takes.
        board.advance(500 + 250 + 100);
        assert.deepEqual([settings(), [...board.chip.ram], board.chip.irqLow], [...healthy, false]);
      }
      assert.equal(board.run("chip.repairs"), wires === 5 ? faults : 0);
    });
  }

  scenario("neither flickers nor restarts a beep, and repairs nothing that is whole", async () => {
    const board = await connectedBoard({ refresh: 100 });
    board.run("lcd.print(8); buzzer.beep(1000)");
    const before = [board.chip.blackouts, board.chip.tonesBegun];
    board.chip.onFrame = () => assert.equal(board.text(), "     8");
    board.advance(1500);
    assert.ok(board.chip.frames.length > 20);
    assert.deepEqual([board.chip.blackouts, board.chip.tonesBegun, board.toneHz, board.run("chip.repairs")], [...before, 0, 0]);
  });

  scenario("is off unless asked for", async () => {
    assert.equal(pending(await connectedBoard()), 0);
  });

  scenario("leaves a sleeping chip asleep", async () => {
    const board = await connectedBoard({ refresh: 100 });
    board.run("lcd.print(8); chip.sleep()");
    board.advance(500);
    assert.equal(board.chip.settings.system, false);
  });

  scenario("lets the watchdog bite a stalled app even after a brown-out", async () => {
    const board = await connectedBoard({ refresh: 100 });
    board.run("new HT1621.Watchdog(chip, { timeout: 500, healthy: () => false }).start()");
    board.chip.brownOut(seeded(1).next);
    waitFor(board, () => board.chip.irqLow, 1000);
    // A clear would be a kick, so this is the one place where the sheets' advice is not followed.
    assert.ok(board.chip.violations.splice(0).every(({ message }) => /enabled without a clear/.test(message)));
  });

  scenario("restarts a time base that a brown-out has stopped", async () => {
    const board = await connectedBoard({ refresh: 1000 });
    board.run("var ticks = 0; new HT1621.TimeBase(chip).start(8, () => ticks++)");
    board.advance(200);
    board.chip.brownOut(seeded(1).next);
    board.advance(3100);
    board.run("ticks = 0");
    board.advance(2000);
    assert.ok(Math.abs(board.run("ticks") - 16) <= 1);
  });
});

describeOnBothChips("after a reset of the microcontroller, the next boot is clean and silent", () => {
  for (const [moment, code] of Object.entries({
    "mid-frame": `${PINS.cs}.reset(); [1, 0, 0, 0, 0].forEach(bit => { ${PINS.wr}.reset(); ${PINS.data}.write(bit); ${PINS.wr}.set(); })`,
    "mid-beep": "buzzer.beep(60000)",
    "with IRQ low": "new HT1621.Watchdog(chip, { timeout: 500, healthy: () => false }).start()",
  })) {
    onBothBuses(moment, async bus => {
      const board = await connectedBoard({ bus });
      board.run(`lcd.fill(); ${code}`);
      board.advance(700);
      assert.ok(board.chip.selected || board.toneHz || board.chip.irqLow);
      board.resetMcu();
      board.chip.violations.splice(0);
      board.run(CONNECT);
      assert.deepEqual([board.text(), board.chip.lit, board.toneHz, board.chip.irqLow, board.chip.selected], ["      ", true, 0, false, false]);
    });
  }

  scenario("even if CS is still held low", async () => {
    const board = await bareBoard();
    board.run(`digitalWrite([${PINS.wr}, ${PINS.cs}], 2); ${CONNECT} lcd.print(1)`);
    assert.equal(board.text(), "     1");
  });
});

describeOnBothChips("a callback that throws", () => {
  onBothBuses("in modify ends the frame, and keeps the driver's copy true", async bus => {
    const board = await connectedBoard({ bus });
    for (const [failure, message] of [[THROW, /oops/], ["return 16", /fn's result/], ["lcd.print(1, 0)", /inside modify/], ["chip.tone(2000)", /inside modify/]]) {
      assert.throws(() => board.run(`chip.modify(20, 4, function (n, at) { if (at == 22) { ${failure}; } return n + 1; })`), message);
      assert.deepEqual([board.chip.selected, board.run("chip.verify()")], [false, true]);
    }
    board.run("chip.init()");
    assert.deepEqual([[...board.chip.ram.slice(20, 24)], board.text(), board.toneHz], [[4, 4, 0, 0], "      ", 0]);
  });

  onBothBuses("in batch sends what was drawn, and holds nothing back afterwards", async bus => {
    const board = await connectedBoard({ bus });
    assert.throws(() => board.run(`lcd.batch(() => { lcd.print(1); ${THROW}; })`), /oops/);
    assert.deepEqual([board.text(), board.run("chip.verify()")], ["     1", true]);
    board.run("lcd.print(2)");
    assert.equal(board.text(), "     2");
  });

  scenario("in done leaves no tone and no timer", async () => {
    const board = await connectedBoard();
    board.run(`buzzer.play([[2000, 50]], () => { ${THROW}; }); lcd.scroll("1", { interval: 20, repeat: false, done: () => { ${THROW}; } })`);
    board.advance(300);
    assert.match(board.takeOutput(), /oops[^]*oops/);
    assert.deepEqual([board.toneHz, pending(board)], [0, 0]);
  });

  scenario("in healthy counts as unhealthy, and in onTimeout does not stop the loop", async () => {
    const board = await connectedBoard();
    board.run(`var broken = true; new HT1621.Watchdog(chip, {
      timeout: 250, healthy: () => { if (broken) ${THROW}; return true; }, onTimeout: () => { log.push("bite"); ${THROW}; } }).start()`);
    for (const bites of [["bite"], ["bite", "bite"]]) {
      board.run("broken = true");
      board.advance(500);
      assert.deepEqual([board.run("broken = false; log"), board.chip.selected], [bites, false]);
      waitFor(board, () => !board.chip.irqLow, 100);
    }
    assert.match(board.takeOutput(), /oops/);
  });
});
