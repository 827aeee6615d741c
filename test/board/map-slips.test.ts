// A user who makes one slip, and answers rightly from then on, gets the right file.
import assert from "node:assert/strict";
import { loadPanel } from "#board/index";
import { scratchFolder } from "../support/command";
import { assertMapped, boardWith, map } from "../support/mapping";
import { onCable } from "../support/port";
import { watcherOf } from "../support/watcher";

/** Each slip is a pattern for a question with its right answer, and what is typed instead. Returns what was said. */
async function mapWithSlips(name, slips, cwd = scratchFolder()) {
  const board = boardWith(loadPanel(name));
  const watcher = watcherOf(board);
  const { output } = await onCable(board, port => map(port, cwd, prompt => {
    const answer = watcher(prompt);
    return answer !== undefined && slips[0]?.[0].test(prompt + answer) ? slips.shift()[1] : answer;
  }));
  assert.deepEqual(slips, [], output);
  if (!/answers are kept/.test(output)) assertMapped(cwd, board.profile.panel);
  return output;
}

const timesAsked = (output, position) => output.split(`${position} (`).length - 1;

describe("the mapper, after a slip", () => {
  for (const slip of ["1colon", "2colon"]) {
    it(`names the mark that should be lit, when a point was called ${slip}`, async () => {
      assert.match(await mapWithSlips("4digit-degree", [[/lit\? 1dp$/, slip]]), /with its colon: two dots[^]*Wrote/);
    });
  }

  it("asks for the rows again when a digit is not there, and keeps the other answers", async () => {
    const output = await mapWithSlips("lcd-4", [[/How many digits.* 4$/, "5"]]);
    assert.match(output, /fewer than 5 digits[^]*How many digits[^]*Wrote/);
    assert.equal(timesAsked(output, "SEG 0, COM 0"), 1);
  });

  it("asks for the commons again after a wrong No, and keeps the other answers", async () => {
    const output = await mapWithSlips("lcd-4", [[/COM 3 is on.* y$/, "n"]]);
    assert.match(output, /commons that seemed unused[^]*COM 3 is on[^]*Wrote/);
    assert.equal(timesAsked(output, "SEG 0, COM 0"), 1);
  });

  it("lets the rows and the commons be changed at any question", async () => {
    const output = await mapWithSlips("lcd-4", [[/digits.* 4$/, "2 2"], [/lit\? 1b$/, "redo rows"], [/lit\? 2b$/, "redo commons"]]);
    assert.match(output, /Wrote/);
    assert.equal(timesAsked(output, "SEG 0, COM 0"), 1);
  });

  it("says what Back takes back after a restart", async () => {
    const cwd = scratchFolder();
    await mapWithSlips("pdc-6x1", [[/lit\? 6b$/, "quit"]], cwd);
    assert.match(await mapWithSlips("pdc-6x1", [[/lit\?/, "back"]], cwd), /Taken back: 6c, at SEG 0, COM 1[^]*Wrote/);
  });

  it("says to name the wrong part, when only one of two segments that lit was named", async () => {
    const output = await mapWithSlips("voltmeter-3-and-a-half", [[/lit\? 1b 1c$/, "1b"], [/Name what looks wrong/, "redo 1b"]]);
    assert.match(output, /lit together with another[^]*Wrote/);
    assert.equal(timesAsked(output, "SEG 7, COM 0"), 1);
  });
});
