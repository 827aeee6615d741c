import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { loadPanel, loadProfile, VirtualBoard } from "../../board";
import { prebuilt } from "../../board/driver/prebuilt";
import { onPort, scratchFolder } from "../support/command";
import { assertMapped, map, mappingScenario, questionsIn, watcherOf } from "../support/mapping";
import { randomPanel, seeded } from "../support/random";

/** It has the driver already, so that only the shared scenario spends time on sending it. */
function boardWith(panel) {
  const board = VirtualBoard.blank({ profile: { ...loadProfile("rp2040"), panel } });
  board.store({ HT1621: prebuilt("HT1621.js") });
  return board;
}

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
  mappingScenario(profile => VirtualBoard.blank({ profile }));

  const panels = {
    "a transposed panel with a colon": loadPanel("4digit-degree"),
    "two rows that are wired differently": loadPanel("sonoff-powr3-thr3"),
    "14 segments": loadPanel("panasonic-sc-hc20-14seg"),
    "a half digit and a minus": loadPanel("voltmeter-3-and-a-half"),
    "tied segments": loadPanel("car-radio-mc362"),
    "a digit that is out of step, with no answer refused": loadPanel("data-logger"),
    "icons alone": loadPanel("icons-only"),
    ...Object.fromEntries([2, 3].map(commons => [`a random panel of ${commons} commons`,
      Array.from({ length: 50 }, (_, seed) => randomPanel(seeded(seed))).find(panel => panel.commons === commons &&
        panel.bias === "1/2" && panel.rows)])),
  };
  for (const [title, panel] of Object.entries(panels)) {
    it(`maps ${title}`, async () => {
      const [board, cwd] = [boardWith(panel), scratchFolder()];
      const { code, output } = await onPort(board, port => map(port, cwd, watcherOf(board)));
      assert.equal(code, 0, output);
      assertMapped(cwd, panel);
      assert.doesNotMatch(output, /already at/);
      if (title.includes("transposed")) assert.ok(questionsIn(output) <= 70, `${questionsIn(output)} questions`);
    });
  }

  it("asks after all when a pattern has misled", async () => {
    const panel = loadPanel("pdc-6x1");
    [panel.digits[0].a, panel.digits[0].b] = [panel.digits[0].b, panel.digits[0].a];
    const [board, cwd] = [boardWith(panel), scratchFolder()];
    const { output } = await onPort(board, port => map(port, cwd, watcherOf(board)));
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
    const first = await onPort(board, port => map(port, cwd, fallible(board, script)));
    assert.equal(first.code, 0);
    assert.match(
      first.output, /Answer y or n[^]*count from 1 to 6[^]*Did you mean "1a"[^]*already at[^]*answers are kept/,
    );

    const second = await onPort(board, (port, server) =>
      map(port, cwd, fallible(board, { 5: () => (server.close(), "wrong") })));
    assert.equal(second.code, 1);
    assert.match(second.output, /Going on from[^]*was lost[^]*answers are kept/);
    assert.doesNotMatch(second.output, /clearly lit|SEG 0, COM 0/);

    const third = await onPort(board, port => map(port, cwd, watcherOf(board)));
    assert.equal(third.output.match(/SEG \d+, COM \d/)[0], second.output.match(/SEG \d+, COM \d/g).at(-1));
    assertMapped(cwd, board.profile.panel);
  });

  it("overwrites no panel, and leaves the board's own program in Storage", async () => {
    const board = boardWith(loadPanel("pdc-6x1"));
    const cwd = scratchFolder({ "my glass.json": "mine" });
    board.store({ ".bootcde": "print(1)" });
    await onPort(board, async port => {
      assert.match((await map(port, cwd, () => undefined)).output, /exists already/);
      assert.equal((await map(port, scratchFolder(), fallible(board, { 1: "quit" }))).code, 0);
    });
    assert.deepEqual(
      [fs.readFileSync(path.join(cwd, "my glass.json"), "utf8"), board.storage.get(".bootcde")], ["mine", "print(1)"],
    );
  });
});
