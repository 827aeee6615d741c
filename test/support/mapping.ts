import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { loadPanel, loadProfile, VirtualBoard } from "../../board";
import { prebuilt } from "../../board/driver/prebuilt";
import { rowsOf } from "../../board/draw/read";
import { ht1621, onPort, scratchFolder } from "./command";
import { TARGET } from "./target";
import { watcherOf } from "./watcher";

/** It has the driver already, so that only the shared scenario spends time on sending it. */
export function boardWith(panel) {
  const board = VirtualBoard.blank({ profile: { ...loadProfile("rp2040"), panel } });
  board.store({ HT1621: prebuilt("HT1621.js") });
  return board;
}

function questionsIn(output) {
  return output.match(/(\(y[^)]*\)|lit\?|"4 4"\)) /g).length;
}

export function map(port, cwd, answer) {
  return ht1621(["map", "--board", TARGET.board, "--port", port, "--out", "my glass.json"], { cwd, answer });
}

export function assertMapped(cwd, panel) {
  const essence = ({ bias, commons, icons = {}, ...rest }) => ({
    bias, commons, icons, rows: rowsOf(rest).map(row => row.map(digit => ({ ...digit, colon: digit.colon?.map(String).sort() }))),
  });
  assert.deepEqual(essence(loadPanel(path.join(cwd, "my glass.json"))), essence(panel));
  assert.deepEqual(fs.readdirSync(cwd), ["my glass.json"]);
}

export function itMaps(title, panel, mostQuestions = Infinity) {
  it(`maps ${title}, with no answer refused`, async () => {
    const [board, cwd] = [boardWith(panel), scratchFolder()];
    const { code, output } = await onPort(board, port => map(port, cwd, watcherOf(board)));
    assert.equal(code, 0, output);
    assertMapped(cwd, panel);
    assert.doesNotMatch(output, /already at/);
    assert.ok(questionsIn(output) <= mostQuestions, `${questionsIn(output)} questions`);
  });
}

export function mappingScenario(blankBoard) {
  it("maps a PDC-6X1, filling in four of its digits, with at most 55 questions", async () => {
    const board = blankBoard(TARGET);
    const cwd = scratchFolder();
    const { code, output } = await onPort(board, port => map(port, cwd, watcherOf(board)));
    assert.equal(code, 0, output);
    assertMapped(cwd, board.profile.panel);
    assert.match(output, /Fill in digit 1, 2, 3, 4 from it/);
    assert.ok(questionsIn(output) <= 55, `${questionsIn(output)} questions`);
    const stack = board.takeStackUse?.() ?? 0;
    assert.ok(stack <= 4500, `${stack} bytes of stack`);
    assert.deepEqual(board.chip.violations, []);
  });
}
