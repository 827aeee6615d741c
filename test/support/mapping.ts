import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { loadPanel, loadProfile, VirtualBoard } from "#board/index";
import { rowsOf } from "#board/draw/read";
import { ht1621, scratchFolder } from "./command";
import { onCable } from "./port";
import { TARGET } from "./target";
import { watcherOf } from "./watcher";

export function boardWith(panel) {
  return VirtualBoard.blank({ profile: { ...loadProfile("rp2040", panel.commons === 8 ? "dm8ba10" : undefined), panel } });
}

function questionsIn(output) {
  return output.match(/(\(y[^)]*\)|lit\?|"4 4"\)) /g).length;
}

export function map(port, cwd, answer, ...flags) {
  return ht1621(["map", "--board", TARGET.board, "--port", port, "--out", "my glass.json", ...flags], { cwd, answer });
}

/** What a panel says about its glass, however its file puts it. */
export function essenceOf({ bias, commons, icons = {}, ...rest }) {
  const rows = rowsOf(rest).map(row => row.map(digit => ({ ...digit, colon: digit.colon?.map(String).sort() })));
  return { bias, commons, icons, rows };
}

export function assertMapped(cwd, panel) {
  assert.deepEqual(essenceOf(loadPanel(path.join(cwd, "my glass.json"))), essenceOf(panel));
  assert.deepEqual(fs.readdirSync(cwd), ["my glass.json"]);
}

export function itMaps(title, panel, mostQuestions = Infinity) {
  it(`maps ${title}, with no answer refused`, async () => {
    const [board, cwd] = [boardWith(panel), scratchFolder()];
    const { code, output } = await onCable(board, port => map(port, cwd, watcherOf(board), ...panel.commons === 8 ? ["--model", "ht1622"] : []));
    assert.equal(code, 0, output);
    assertMapped(cwd, panel);
    assert.deepEqual(board.chip.violations, []);
    assert.doesNotMatch(output, /already at/);
    assert.ok(questionsIn(output) <= mostQuestions, `${questionsIn(output)} questions`);
  });
}

export function mappingScenario(blankBoard, attach) {
  it("maps a PDC-6X1, filling in four of its digits, in 34 questions", async () => {
    const board = blankBoard(TARGET);
    const cwd = scratchFolder();
    const { code, output } = await attach(board, port => map(port, cwd, watcherOf(board)));
    assert.equal(code, 0, output);
    assertMapped(cwd, board.profile.panel);
    assert.match(output, /Fill in digit 1, 2, 3, 4 from it/);
    assert.equal(questionsIn(output), 34);
    assert.deepEqual(board.chip.violations, []);
  });
}
