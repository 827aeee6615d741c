import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { loadPanel, VirtualBoard } from "#board/index";
import { scratchFolder } from "../support/command";
import { TWO_COLONS } from "../support/glass";
import { onCable } from "../support/port";
import { assertMapped, boardWith, itMaps, map, mappingScenario } from "../support/mapping";
import { randomPanel, randomReducedPanel, seeded } from "../support/random";
import { watcherOf } from "../support/watcher";

/**
 * A watcher whose answer to the nth question is replaced by `script[n]`. Questions about groups of positions are not
 * counted.
 */
function fallible(board, script) {
  const watcher = watcherOf(board);
  let asked = 0;
  return prompt => {
    const answer = watcher(prompt);
    if (answer === undefined || /positions are on[^\n]*$/.test(prompt)) return answer;
    const replaced = script[++asked] ?? answer;
    return typeof replaced === "function" ? replaced(answer) : replaced;
  };
}

describe("the mapper", () => {
  mappingScenario(profile => VirtualBoard.blank({ profile }), onCable);

  const randomPanels = Array.from({ length: 50 }, (_, seed) => randomPanel(seeded(seed)));
  const sharesADot = ({ digits }) => digits.some(({ dp, colon }) => dp && colon?.[0] === dp);
  for (const commons of [2, 3]) {
    itMaps(`a random panel of ${commons} commons`,
      randomPanels.find(panel => panel.commons === commons && panel.bias === "1/2" && panel.rows));
  }
  itMaps("a random panel whose point is a colon's dot", randomPanels.findLast(sharesADot));
  itMaps("a random panel with reduced digits", randomReducedPanel(seeded(3)));

  itMaps("two colons on one position", TWO_COLONS);

  it("finds the point too, if the dot that both share is taken for the colon's alone", async () => {
    const [board, cwd] = [boardWith(loadPanel("4digit-degree")), scratchFolder()];
    await onCable(board, port => map(port, cwd, watcherOf(board, { footIsColon: true })));
    assertMapped(cwd, board.profile.panel);
  });

  it("asks after all when a pattern has misled", async () => {
    const panel = loadPanel("pdc-6x1");
    [panel.digits[0].a, panel.digits[0].b] = [panel.digits[0].b, panel.digits[0].a];
    const [board, cwd] = [boardWith(panel), scratchFolder()];
    const { output } = await onCable(board, port => map(port, cwd, watcherOf(board)));
    assert.equal(output.match(/Is that what you see/g).length, 2);
    assertMapped(cwd, panel);
  });

  it("refuses a wrong answer, goes back, and resumes after quit and after a lost port", async () => {
    const [board, cwd] = [boardWith(loadPanel("pdc-6x1")), scratchFolder()];
    const script = {
      1: "maybe",
      6: "9a",
      7: "a1",
      8: "5dp",
      9: "2a",
      10: "back",
      12: "6g1",
      13: "6a",
      14: "6g1",
      15: "redo 6g1",
      16: "redo 6a",
      18: "quit",
    };
    const first = await onCable(board, port => map(port, cwd, fallible(board, script)));
    assert.equal(first.code, 0);
    assert.match(
      first.output, /Answer y or n[^]*count from 1 to 6[^]*Did you mean "1a"[^]*already at[^]*answers are kept/,
    );

    const second = await onCable(board, (port, server) =>
      map(port, cwd, fallible(board, { 5: () => (server.close(), "wrong") })));
    assert.equal(second.code, 1);
    assert.match(second.output, /Going on from[^]*was lost[^]*answers are kept/);
    assert.doesNotMatch(second.output, /clearly lit|SEG 0, COM 0/);

    const third = await onCable(board, port => map(port, cwd, watcherOf(board)));
    assert.equal(third.output.match(/SEG \d+, COM \d/)[0], second.output.match(/SEG \d+, COM \d/g).at(-1));
    assertMapped(cwd, board.profile.panel);
  });

  it("does not take an HT1621's answers for an HT1622's", async () => {
    const cwd = scratchFolder({ "my glass.answers.json": '{"version":2,"steps":[{"comLit":true}]}' });
    const { output } = await onCable(boardWith(loadPanel("dm8ba10")), port => map(port, cwd, () => undefined, "--model", "HT1622"));
    assert.match(output, /has answers for an HT1621/);
  });

  it("overwrites no panel, and leaves the board's own program in Storage", async () => {
    const board = boardWith(loadPanel("pdc-6x1"));
    const cwd = scratchFolder({ "my glass.json": "mine" });
    board.store({ ".bootcde": "print(1)" });
    await onCable(board, async port => {
      assert.match((await map(port, cwd, () => undefined)).output, /exists already/);
      assert.equal((await map(port, scratchFolder(), fallible(board, { 1: "quit" }))).code, 0);
    });
    assert.deepEqual(
      [fs.readFileSync(path.join(cwd, "my glass.json"), "utf8"), board.storage.get(".bootcde")], ["mine", "print(1)"],
    );
  });
});
