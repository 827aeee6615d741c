// What whole appliances need: a blinking icon, several displays, outputs and serial input.
import assert from "node:assert/strict";
import { loadPanel } from "#board/index";
import { assertRefused, connectedBoard, onBothBuses, pending, scenario, seen, waitFor } from "../support/scenario";
import { PINS, SPARE } from "../support/target";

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

  for (const [panel, digits, hours] of [["4digit-degree", [0, 1], /^12/], ["pdc-6x1", [2, 3], /^ {2}12/]]) {
    scenario(`goes on blinking while the separator after it is turned, on ${panel}`, async () => {
      const board = await connectedBoard({ panel });
      board.run(`var colon = true; lcd.time([12, 34]); lcd.field([${digits}]).blink(500);
        setInterval(() => lcd.time([12, 34], { colon: colon = !colon }), 500)`);
      board.advance(1200);
      const isLit = Array.from({ length: 40 }, () => (board.advance(50), hours.test(board.text())));
      assert.ok(Math.abs(isLit.filter(Boolean).length - 20) <= 4, String(isLit));
    });
  }

  scenario("goes on blinking when setTime() moves the clock by years, either way", async () => {
    const board = await connectedBoard();
    board.run("lcd.print(1234); lcd.field([4, 5]).blink(300)");
    for (const seconds of [1.8e9, 5]) {
      board.run(`setTime(${seconds})`);
      board.advance(1500);
      assert.deepEqual(seen(board, 900, () => board.text().trim()), ["12", "1234"]);
    }
  });
});

describe("modify leaves as they were drawn the bits that it does not change", () => {
  onBothBuses("in a batch", async bus => {
    const board = await connectedBoard({ bus });
    board.run("lcd.print(11); lcd.batch(() => { lcd.print(88); chip.modify(0, 2, n => n); })");
    assert.equal(board.text(), "    88");
    board.run("lcd.batch(() => { lcd.print(111); chip.modify(0, 1, n => n | 1); })");
    assert.equal(board.text(), "   11.1");
  });

  onBothBuses("while a blinking field is dark", async bus => {
    const board = await connectedBoard({ bus });
    board.run("lcd.print(1234); lcd.field([4, 5]).blink(600)");
    waitFor(board, () => board.text() === "  12  ", 1000, 10);
    board.run("chip.modify(0, 2, n => n)");
    assert.deepEqual(seen(board, 1500, () => board.text().trim()), ["12", "1234"]);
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
