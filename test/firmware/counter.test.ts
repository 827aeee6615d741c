import assert from "node:assert/strict";
import {
  assertRefused, backend, connectedBoard, describeOnBothChips, onBothBuses, pending, rounds, scenario, sentCommands, waitFor,
} from "../support/scenario";

const DOG = options => `var well = true, dog = new HT1621.Watchdog(chip, { healthy: () => well, ${options} }); dog.start()`;

describeOnBothChips("a watchdog", isHt1622 => {
  scenario("rounds its timeout up to a period of the chip, and clears before it enables", async () => {
    const board = await connectedBoard();
    assert.deepEqual(board.run("[100, 125, 126, 2000, 2001, undefined].map(ms => new HT1621.Watchdog(chip, { timeout: ms }).timeout)"), [125, 125, 250, 2000, 4000, 4000]);
    board.run(DOG("timeout: 1500"));
    assert.deepEqual(sentCommands(board), [0x04, 0xa1, isHt1622 ? 0x0f : 0x0e, 0x07, 0x88]);
  });

  for (const khz of [197, 315]) {
    onBothBuses(`at ${khz} kHz never bites a healthy app, and always a stalled one, at the shortest timeout allowed`, async bus => {
      const board = await connectedBoard({ bus, refresh: 100 });
      const timeout = [31, 62, 125, 250, 500, 1000].find(ms => board.run(`(() => { try { return !!new HT1621.Watchdog(chip, { timeout: ${ms} }); } catch (e) {} })()`));
      board.chip.counter.oscillatorKhz = khz;
      board.run(`${DOG(`timeout: ${timeout}, onTimeout: () => log.push("bite")`)}; var n = 0; setInterval(() => lcd.print(++n / 10, 1), 70)`);
      board.advance(rounds(8000, 2500));
      assert.equal(board.chip.counter.bites, 0);
      board.run("well = false");
      waitFor(board, () => board.chip.irqLow, 1.35 * board.run("dog.timeout"));
      board.advance(600);
      assert.deepEqual([board.run("log"), board.chip.irqLow], [["bite"], true]);
      board.run("well = true");
      waitFor(board, () => !board.chip.irqLow, timeout);
    });
  }

  scenario("refuses a timeout that the bus cannot keep", async () => {
    const board = await connectedBoard({ bus: "portable", refresh: 1000 });
    // On the stubs JavaScript takes no time, so it takes a slow CPU to make the bus too slow.
    if (!backend.espruino) board.clock.mhz = 16;
    board.run("chip.init()");
    assertRefused(board, "new HT1621.Watchdog(chip, { timeout: 31 })", /timeout must be over \d+ ms on this bus/);
  });

  scenario("can be kicked by hand, and stopped", async () => {
    const board = await connectedBoard();
    board.run(`${DOG("timeout: 500")}; well = false`);
    for (let kick = 5; kick--; board.advance(300)) board.run("dog.kick()");
    board.run("dog.start(); dog.stop(); dog.stop(); dog.kick()");
    board.advance(2000);
    assert.deepEqual([board.chip.counter.bites, board.chip.settings.watchdog, pending(board)], [0, false, 0]);
  });

  scenario("rests while the chip sleeps, and guards again after wake", async () => {
    const board = await connectedBoard({ refresh: 300 });
    board.run(`${DOG("timeout: 250")}; chip.sleep()`);
    board.advance(1500);
    assert.equal(board.chip.settings.system, false);
    board.run("chip.wake()");
    board.advance(1000);
    assert.equal(board.chip.counter.bites, 0);
    board.run("well = false");
    waitFor(board, () => board.chip.irqLow, 300);
  });

  scenario("keeps the counter from a second watchdog and from the time base, and the reverse", async () => {
    const board = await connectedBoard();
    board.run(`${DOG("timeout: 500")}; var second = new HT1621.Watchdog(chip), base = new HT1621.TimeBase(chip); base.stop(); second.stop()`);
    for (const code of ["second.start()", "base.start(1, () => 0)"]) assertRefused(board, code, /stopped first/);
    assert.equal(board.chip.settings.watchdog, true);
    board.run("dog.stop(); base.start(1, () => 0)");
    assertRefused(board, "dog.start()", /stopped first/);
  });

  scenario("with mcu resets a stalled microcontroller, but not a healthy one or after stop()", async () => {
    const board = await connectedBoard();
    board.run(DOG("timeout: 250, mcu: true"));
    board.advance(1500);
    board.run("dog.stop()");
    board.advance(1500);
    assert.equal(board.run("typeof dog"), "object");
    board.run("dog.start(); well = false");
    board.advance(1500);
    assert.equal(board.run("typeof dog"), "undefined");
  });

  for (const end of ["chip.close()", "HT1621.connect(profile.pins, profile.options)"]) {
    scenario(`with mcu resets nothing after ${end}`, async () => {
      const board = await connectedBoard();
      board.run(`${DOG("timeout: 250, mcu: true")}; ${end}; 0`);
      board.advance(1500);
      assert.deepEqual([board.run("typeof dog"), board.chip.settings.watchdog], ["object", false]);
    });
  }
});

describeOnBothChips("a time base", isHt1622 => {
  for (const model of isHt1622 ? ["HT1622"] : ["CS1621", "TM1621B"]) {
    scenario(`ticks at its rate after a watchdog has run, through refreshes, until stopped (${model})`, async () => {
      const board = await connectedBoard({ model, refresh: 300 });
      board.run(`${DOG("timeout: 4000")}; dog.stop(); var ticks = 0, base = new HT1621.TimeBase(chip)`);
      for (const hz of [1, 16]) {
        board.run(`ticks = 0; base.start(${hz}, () => ticks++)`);
        board.advance(4000);
        assert.ok(Math.abs(board.run("ticks") - 4 * hz) <= 1, `${hz} Hz`);
      }
      board.run("base.stop(); ticks = 0");
      board.advance(500);
      assert.deepEqual([board.run("ticks"), pending(board), board.chip.irqLow], [0, 1, false]);
    });
  }
});
