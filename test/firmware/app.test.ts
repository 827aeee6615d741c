import assert from "node:assert/strict";
import { seeded } from "../support/random";
import { backend, bareBoard, describeOnBothChips, onBothBuses, scenario, waitFor } from "../support/scenario";
import { TARGET } from "../support/target";

async function bootedApp(options = {}) {
  const board = await bareBoard({ app: true, ...options });
  waitFor(board, () => board.chip.settings.watchdog, 3000);
  return board;
}

describeOnBothChips("the timer app", () => {
  onBothBuses("boots to a lamp test and a chirp, then counts, and does so again after a power cycle", async bus => {
    const board = await bootedApp({ bus, wires: 3 });
    for (const boots of [1, 2]) {
      waitFor(board, () => board.text() === "888.8.8.8", 3000);
      waitFor(board, () => board.text() === "    1.5", 3000, 10);
      assert.deepEqual([board.chip.tonesBegun, board.toneHz, board.icons(), board.chip.counter.bites], [boots, 0, [], 0]);
      if (boots === 1) board.powerCycle();
    }
    assert.deepEqual(board.run("[chip, lcd, buzzer, watchdog, app].map(each => typeof each)"), new Array(5).fill("object"));
  });

  scenario("does not paint over the user, until it is started again", async () => {
    const board = await bootedApp();
    for (const [draw, shown] of [["lcd.print(21.5)", "   21.5"], ["lcd.clear()", "      "], ["chip.write(0, new Uint8Array(12))", "      "]]) {
      board.run(draw);
      board.advance(2500);
      assert.deepEqual([board.text(), board.icons()], [shown, []]);
      board.run("app.start()");
      waitFor(board, () => board.text() === "    0.3", 500, 10);
    }
    assert.equal(board.chip.counter.bites, 0);
  });

  scenario("counts down to an alarm that ends by itself, whatever setTime() does", async () => {
    const board = await bootedApp();
    board.advance(1200);
    board.run("app.countdown(3)");
    board.advance(1000);
    board.run("setTime(getTime() + 1e6)");
    board.advance(500);
    board.run("setTime(0)");
    // On an STM32, setTime() leaves the fraction of a second as it was, so each call can bring timers on by that much.
    const early = backend.espruino && ["pico", "wifi"].includes(TARGET.board) ? 1500 : 150;
    const waited = waitFor(board, () => board.toneHz, 2000, 5);
    assert.ok(waited > 1500 - early && waited < 1650, `${waited} ms`);
    assert.equal(board.text(), "    0.0");
    board.advance(5500);
    const tones = board.chip.tonesBegun;
    board.advance(1000);
    assert.deepEqual([board.chip.tonesBegun, board.toneHz, board.text(), board.chip.counter.bites], [tones, 0, "    0.0", 0]);
    assert.throws(() => board.run('app.countdown("soon")'), /seconds must be/);
  });

  scenario("stops kicking when it stops making progress", async () => {
    const board = await bootedApp();
    board.run("app.stall()");
    waitFor(board, () => board.chip.irqLow, 3000, 10);
    board.advance(100);
    assert.match(board.takeOutput(), /has stalled/);
    board.run("app.start()");
    waitFor(board, () => !board.chip.irqLow, 700, 10);
  });

  scenario("recovers from a brown-out within 5.6 s", async () => {
    const board = await bootedApp({ wires: 3 });
    board.run("lcd.print(7)");
    board.chip.brownOut(seeded(3).next);
    waitFor(board, () => board.text() === "     7" && board.chip.settings.watchdog, 5600, 10);
  });

  scenario("shows minutes and hours where the glass has room", async () => {
    const board = await bootedApp();
    for (const [seconds, shown] of [[3600, "  59.58"], [3700, "1h01.38"], [61, "   59.5"]]) {
      board.run(`app.countdown(${seconds})`);
      waitFor(board, () => board.text() === shown, 2100, 20);
    }
  });

  scenario("keeps running after a call that is refused", async () => {
    const board = await bootedApp();
    board.run("app.start()");
    for (const call of ['lcd.print("HELLO WORLD")', "lcd.segments(9, 1)", "lcd.scroll(5)", "chip.write(0, [99])", "lcd.time([1])"]) assert.throws(() => board.run(call), /HT1621/);
    waitFor(board, () => board.text() === "    1.5", 2000, 10);
  });

  scenario("walks through the icons of a glass that has no digits", async () => {
    const board = await bootedApp({ panel: "icons-only" });
    for (const name of ["K", "E", "N"]) waitFor(board, () => String(board.icons()) === name, 2500, 20);
  });

  for (const [panel, row, shown] of [["voltmeter-3-and-a-half", 0, /^ {2}1\.0$/], ["thermo-hygrometer", 0, /^ {2}1\.0$/], ["cbs084a00-cs1621", 1, /^ +1\.?\d? *$/], ["panasonic-sc-hc20-14seg", 0, /^ {7}1$/], ["4digit-degree", 0, /^ 1\.0 $/]]) {
    scenario(`counts in the longest row of ${panel}`, async () => {
      const board = await bootedApp({ panel });
      waitFor(board, () => shown.test(board.text(row)), 3000, 10);
    });
  }
});
