// Pages and messages, with the blinks and scrolls that they start.
import assert from "node:assert/strict";
import { pagesModule } from "#board/payload/firmware";
import { perform } from "../support/memory";
import {
  assertRefused, connectedBoard, describeOnBothChips, onBothBuses, pending, scenario, seen,
} from "../support/scenario";

async function boardWithPages(code, options = {}) {
  const board = await connectedBoard(options);
  board.store(pagesModule());
  board.run(`var start = require("HT1621-pages").start, pages; ${code}; 0`);
  return board;
}

/** Typed at the prompt. An MDBT42Q has too little stack for such a line inside `board.run`. */
async function boardRedrawing(page, ms) {
  const board = await boardWithPages("0");
  perform(board, `setInterval(start(lcd, [() => ${page}]).redraw, ${ms})`);
  return board;
}

const textsIn = (board, ms, row = 0) => seen(board, ms, () => board.text(row).trim());

describeOnBothChips("pages", () => {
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

describeOnBothChips("what a page starts", () => {
  onBothBuses("ends when a page is drawn that does not ask for it", async bus => {
    const board = await boardWithPages(`pages = start(lcd, [
      () => { lcd.print(5555); lcd.field([2, 3]).blink(200); lcd.blink(300); }, () => lcd.print(1234),
      () => lcd.scroll("12345678"), () => lcd.icon("battery1", true)])`, { bus });
    assert.deepEqual(textsIn(board, 1300), ["", "55", "5555"]);
    board.run("pages.next()");
    assert.deepEqual([textsIn(board, 800), pending(board)], [["1234"], 0]);
    board.run("pages.next(); pages.next()");
    assert.deepEqual([textsIn(board, 800), pending(board)], [[""], 0]);
  });

  for (const page of ['lcd.scroll("12345678")', '{ lcd.clear(); lcd.scroll("12345678"); }']) {
    scenario(`goes on in step through redraws: ${page}`, async () => {
      const board = await boardRedrawing(page, 250);
      assert.deepEqual(textsIn(board, 1000), ["123456", "234567", "345678", "45678"]);
    });
  }

  scenario("goes on blinking through redraws that come sooner than its phases", async () => {
    const board = await boardRedrawing("{ lcd.print(5555); lcd.field([2, 3]).blink(500); }", 200);
    assert.deepEqual(textsIn(board, 1500), ["55", "5555"]);
  });

  scenario("leaves alone a blink, a scroll and a tune that were started outside any page", async () => {
    const board = await boardWithPages(`lcd.scroll("12345678", { row: 1, interval: 60000 }); lcd.blinkIcon("celsius", 200);
      pages = start(lcd, [() => { lcd.print(1); buzzer.beep(9000); lcd.blinkIcon("celsius", 200); }, () => lcd.print(2)]);
      pages.next()`, { panel: "sonoff-powr3-thr3" });
    const sights = seen(board, 600, () => [board.text(0).trim(), board.text(1), board.toneHz, ...board.icons()].join());
    assert.deepEqual(sights, ["2,1234,2000", "2,1234,2000,celsius"]);
  });
});

describeOnBothChips("the turns of pages", () => {
  scenario("pass over pages that skip themselves, with nothing shown in between", async () => {
    const board = await boardWithPages(`var skip = () => { lcd.print(8); pages.next(); };
      pages = start(lcd, [() => lcd.print(1)].concat(new Array(20).fill(skip), () => lcd.print(null)))`);
    board.chip.takeFrames();
    board.run("pages.next()");
    assert.deepEqual([board.text(), board.chip.takeFrames().length], ["------", 1]);
  });

  scenario("come to an end if every page skips itself", async () => {
    const board = await boardWithPages("pages = start(lcd, [() => pages && pages.next()]); pages.next(); lcd.print(7)");
    assert.equal(board.text(), "     7");
  });

  scenario("go on beneath messages", async () => {
    const board = await boardWithPages(`pages = start(lcd, [() => lcd.print(1), () => lcd.print(2)], { every: 1000 });
      setInterval(() => pages.message(() => lcd.print(9), 300), 900)`);
    assert.deepEqual(textsIn(board, 2500), ["1", "2", "9"]);
  });

  scenario("do not start if the first page throws", async () => {
    const board = await boardWithPages("0");
    assert.throws(() => board.run('start(lcd, [() => { throw new Error("no sensor"); }], { every: 100 })'), /no sensor/);
    board.advance(50);
    assert.equal(pending(board), 0);
  });
});
