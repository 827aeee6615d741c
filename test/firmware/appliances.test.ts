// What whole appliances need: a blinking icon, pages, several displays, outputs and serial input.
import assert from "node:assert/strict";
import { loadPanel } from "#board/index";
import { pagesModule } from "#board/payload/firmware";
import { assertRefused, connectedBoard, onBothBuses, pending, scenario, waitFor } from "../support/scenario";
import { PINS, SPARE } from "../support/target";

/** The different things that are seen in so many ms, between frames. */
function seen(board, ms, look) {
  const sights = new Set();
  for (let passed = 0; passed < ms; passed += 25) {
    board.advance(25);
    waitFor(board, () => !board.chip.selected, 100);
    sights.add(look());
  }
  return [...sights].sort();
}

describe("blinkIcon", () => {
  onBothBuses("flashes an icon, lit or not, and leaves it as it was last set", async bus => {
    const board = await connectedBoard({ bus });
    const sights = () => seen(board, 900, () => board.text().trim() + board.icons());
    const idle = pending(board);
    board.run('lcd.print(5); lcd.blinkIcon("battery1", 300)');
    assert.deepEqual(sights(), ["5", "5battery1"]);
    board.run('lcd.blinkIcon("battery1", 0)');
    assert.deepEqual(sights(), ["5"]);
    board.run('lcd.blinkIcon("battery1", 300); lcd.level("battery", 2)');
    assert.deepEqual(sights(), ["5battery1,battery2", "5battery2"]);
    board.run("lcd.stop()");
    assert.deepEqual([sights(), pending(board)], [["5battery1,battery2"], idle]);
    assertRefused(board, 'lcd.blinkIcon("sun", 300)', /battery1/);
    assertRefused(board, 'lcd.blinkIcon("battery1", -1)', /ms must be/);
  });

  scenario("keeps in step with a field that blinks at its rate", async () => {
    const board = await connectedBoard();
    board.run("var field = lcd.field([4, 5]); field.print(42); field.blink(400)");
    board.advance(550);
    board.run('lcd.blinkIcon("battery1", 400)');
    board.advance(100);
    const sights = [];
    board.chip.onFrame = () => sights.push([board.micros, board.text().trim() + board.icons()]);
    board.advance(2000);
    const lasting = sights.filter(([at], index) => sights[index + 1]?.[0] - at > 100_000).map(([, sight]) => sight);
    assert.deepEqual([...new Set(lasting)].sort(), ["", "42battery1"]);
  });
});

describe("a blinking field", () => {
  scenario("shows a changed value at once, and goes on blinking under the same one", async () => {
    const board = await connectedBoard();
    board.run("var field = lcd.field([4, 5]); field.print(41); field.blink(1000)");
    waitFor(board, () => !board.text().trim(), 1500, 10);
    board.run("field.print(41)");
    assert.equal(board.text().trim(), "");
    board.run("field.print(42)");
    assert.equal(board.text().trim(), "42");
    waitFor(board, () => !board.text().trim(), 3500, 10);
  });
});

describe("pages", () => {
  async function paged(options = "") {
    const board = await connectedBoard();
    board.store(pagesModule());
    board.run(`var n = 1, start = require("HT1621-pages").start, save = () => lcd.print("HELP");
      var pages = start(lcd, [() => { lcd.print(n); lcd.icon("battery1", true); }, () => lcd.print(22)]${options}); 0`);
    return [board, (code, ms = 0) => (board.run(code), board.advance(ms), board.text().trim() + board.icons())];
  }

  scenario("take turns on a cleared glass, each with a whole turn, until they are stopped", async () => {
    const [board, after] = await paged(", { every: 2000 }");
    assert.deepEqual([after("0", 1000), after("0", 2000)], ["1battery1", "22"]);
    assert.deepEqual([after("pages.next()", 1600), after("0", 900)], ["1battery1", "22"]);
    assert.deepEqual([after("pages.stop()", 4500), after("pages.show(0)", 4500)], ["22", "1battery1"]);
    board.chip.takeFrames();
    assert.deepEqual([after("pages.redraw()"), board.chip.takeFrames()], ["1battery1", []]);
  });

  scenario("are covered by a message, until its time is up or it is cut short", async () => {
    const [, after] = await paged();
    assert.equal(after("pages.message(save, 1500); n = 7; pages.redraw()", 700), "HELP");
    assert.equal(after("0", 1300), "7battery1");
    assert.equal(after("pages.message(save, 500); pages.message(() => lcd.print(9), 2500)", 1200), "9");
    assert.deepEqual([after("pages.next()"), after("0", 2500)], ["22", "22"]);
  });

  scenario("refuse a wrong call", async () => {
    const [board] = await paged();
    const calls = {
      "start(chip, [save])": /lcd must be/, "start(lcd, [])": /pages must be/, "pages.show(2)": /from 0 to 1/,
      "start(lcd, [save], { evry: 5 })": /the key every/, "pages.message(save)": /ms must be/,
    };
    for (const [call, message] of Object.entries(calls)) assertRefused(board, call, message);
  });
});

describe("a profile's further display", () => {
  onBothBuses("shares the bus, and has its own glass, options and tone", async bus => {
    const pins = { ...PINS, cs: SPARE[0], irq: undefined };
    const displays = { speed: { pins, options: { bus, model: "CS1621" }, panel: loadPanel("4digit-degree") } };
    const board = await connectedBoard({ bus, displays });
    board.run(`var other = profile.displays.speed, second = HT1621.connect(other.pins, other.options);
      lcd.print(123); new HT1621.Display(second, other.panel).time([9, 5]); second.tone(4000); lcd.print(456)`);
    const speed = board.display("speed");
    assert.deepEqual([board.text(), board.toneHz, speed.text(), speed.toneHz], ["   456", 0, " 9:05", 4000]);
    assert.deepEqual(speed.chip.violations, []);
    assert.throws(() => board.display("sped"), /It has: speed/);
  });
});

describe("a test's view of the pins", () => {
  scenario("reads a relay, and PWM as its duty", async () => {
    const board = await connectedBoard();
    const levelAfter = code => (board.run(code), board.advance(100), board.outputs.level(SPARE[1]));
    assert.deepEqual(["0", `${SPARE[1]}.set()`, `${SPARE[1]}.reset()`].map(levelAfter), [0, 1, 0]);
    for (const [duty, options] of [[0.25, "{ freq: 1000 }"], [0.7, "{ freq: 100, forceSoft: true }"]]) {
      const level = levelAfter(`analogWrite(${SPARE[1]}, ${duty}, ${options})`);
      assert.ok(Math.abs(level - duty) < 0.02, `${level} for ${duty}`);
    }
  });

  scenario("feeds a serial port, with any byte", async () => {
    const board = await connectedBoard();
    board.run('var heard = ""; Serial1.on("data", text => heard += text); 0');
    board.inputs.serial("Serial1", "21.5\r\n\x00\xFF");
    board.advance(100);
    assert.deepEqual(board.run("[].slice.call(E.toUint8Array(heard))"), [50, 49, 46, 53, 13, 10, 0, 255]);
  });
});
