import assert from "node:assert/strict";
import { connectedBoard, onBothBuses, pending, scenario, sentBits, waitFor } from "../support/scenario";

/** Six digits, with the given marks after them. */
function panelWith(marks) {
  const digit = (mark, index) => ({
    ...Object.fromEntries([..."abcdefg"].map((name, bit) => [name, [2 * index + (bit >> 2), bit & 3]])),
    ...(mark === "." && { dp: [2 * index + 1, 3] }),
    ...(mark === ":" && { colon: [[2 * index + 1, 3]] }),
  });
  return { bias: "1/3", commons: 4, digits: [...marks].map(digit) };
}

function assertShows(board, cases) {
  for (const [call, shown, result] of cases) assert.deepEqual([board.run(call), board.text()], [result, shown], call);
}

describe("a time", () => {
  onBothBuses("goes to the true colon, and stays put when the colon is dark", async bus => {
    assertShows(await connectedBoard({ bus, panel: "4digit-degree" }), [
      ["lcd.time([9, 5])", " 9:05", true], ["lcd.time([9, 5], { colon: false })", " 905", true],
      ["lcd.time([9, 5], { zeros: true })", "09:05", true],
      ["lcd.time([23, 59])", "23:59", true], ["lcd.time([12, 34, 56])", "----", false],
      ["lcd.time([100, 0])", "----", false],
    ]);
  });

  for (const [marks, two, three] of [
    [" : :  ", "   9:05", "12:34:56"], [" : .  ", " 9:05  ", "12:34.56"], ["  ... ", "   9.05", "1234.56"],
    ["      ", "   905", "123456"], [".     ", "9.05   ", "123456"],
  ]) {
    scenario(`sits where "${marks}" has the most separators for it`, async () => {
      assertShows(await connectedBoard({ panel: panelWith(marks) }), [
        ["lcd.time([9, 5])", two, true], ["lcd.time([12, 34, 56])", three, true],
      ]);
    });
  }

  scenario("prefers two points to one colon, and leaves out a zero that a half digit cannot show", async () => {
    assertShows(await connectedBoard({ panel: panelWith(".:.   ") }), [["lcd.time([1, 2, 3])", "1.02.03 ", true]]);
    assertShows(await connectedBoard({ panel: "voltmeter-3-and-a-half" }), [
      ["lcd.time([9, 5], { zeros: true })", " 9.05", true], ["lcd.time([12, 5])", "12.05", true],
      ["lcd.time([21, 5])", " ---", false],
    ]);
  });
});

describe("a point or a colon", () => {
  onBothBuses("changes by itself", async bus => {
    const board = await connectedBoard({ bus, panel: "4digit-degree" });
    assertShows(board, [
      ["lcd.print(1234)", "1234", true], ["lcd.colon(1, true)", "12:34"], ["lcd.point(0, 1)", "1.2:34"],
      ["lcd.colon(1, false)", "1.234"], ["lcd.point(0, false)", "1234"],
    ]);
    board.chip.takeFrames();
    board.run("lcd.point(0, true)");
    assert.deepEqual(sentBits(board).map(bits => bits.length), [bus === "auto" ? 13 : 25]);
  });
});

describe("a field", () => {
  onBothBuses("touches only its own digits", async bus => {
    const board = await connectedBoard({ bus });
    board.run('lcd.fill(); var left = lcd.field([0, 1]), right = lcd.field([2, 3, 4, 5])');
    assertShows(board, [
      ["left.print(7)", " 78.8.8.8", true], ["right.print(1.5, 2)", " 7 1.50", true],
      ["left.print(100)", "Hi 1.50", false], ["right.time([12, 5])", "Hi12.05", true],
      ['left.print("A")', "A 12.05", true], ["right.clear()", "A     ", true],
    ]);
    assert.equal(board.icons().length, 3);
  });

  scenario("uses the row's sign only if it starts the row", async () => {
    const board = await connectedBoard({ panel: "voltmeter-3-and-a-half" });
    assertShows(board, [
      ["lcd.field([2, 3]).print(-5)", "  -5", true], ["lcd.field([0, 1]).print(-12)", "-12-5", true],
    ]);
  });

  onBothBuses("blinks by itself, takes prints meanwhile, and ends lit", async bus => {
    const board = await connectedBoard({ bus, panel: "4digit-degree", refresh: 700 });
    // A refresh can hold a blink up, for 200 ms on the slowest board.
    board.run("lcd.time([12, 34]); var minutes = lcd.field([2, 3]); minutes.blink(400)");
    waitFor(board, () => board.text() === "12:  ", 700, 5);
    board.run("minutes.print(56)");
    assert.equal(board.text(), "12:56");
    waitFor(board, () => board.text() === "12:  ", 1100, 5);
    board.run("lcd.time([7, 56])");
    assert.deepEqual([board.text(), board.run("chip.repairs")], [" 7:  ", 0]);
    board.run("lcd.time([7, 8])");
    assert.equal(board.text(), " 7:08");
    for (const end of ["minutes.blink(0)", "lcd.stop()"]) {
      board.run(`minutes.blink(400); ${end}`);
      assert.deepEqual([board.text(), pending(board)], [" 7:08", 1]);
    }
  });
});
