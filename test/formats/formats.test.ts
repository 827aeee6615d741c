// The JSON files here are samples of format 1, as commit 8a0971d read and wrote them. They are never changed.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { buildDriver, loadPanel, loadProfile, VirtualBoard } from "../../board";
import { onPort, scratchFolder } from "../support/command";
import { assertMapped, map, watcherOf } from "../support/mapping";

const sample = name => path.join(__dirname, `${name}-1.json`);
const read = name => fs.readFileSync(sample(name), "utf8");

describe("format 1", () => {
  it("of a panel and a profile loads whole", () => {
    const { board, pins, piezo, options, panel, warnings } = loadProfile(sample("profile"));
    assert.deepEqual([board, pins.rd, piezo, options.model, options.refresh, warnings], ["pico", "B14", "A5", "CS1621", 2000, []]);
    assert.deepEqual([panel, loadPanel(sample("panel"))], [JSON.parse(read("panel")), panel]);
  });

  it("of the files in Storage runs on today's driver, as it must after `map`", async () => {
    // That profile never ran before 2v23, whose defineProperty is put in place of the stubs' older one.
    const board = VirtualBoard.blank({ profile: sample("profile"), globals: { "Object.defineProperty": Object.defineProperty } });
    board.store({ ...JSON.parse(read("storage")), HT1621: await buildDriver() });
    board.resetMcu();
    board.advance(3550);
    assert.equal(board.text(), " 2.5 ");
    board.run('lcd.print("12:34")');
    board.advance(3000);
    assert.deepEqual([board.text(), board.takeOutput(), board.chip.violations], ["12:34", "", []]);
  });

  it("of the mapper's answers resumes, and nothing is asked again", async () => {
    const board = VirtualBoard.blank({ profile: "rp2040" });
    const cwd = scratchFolder({ "my glass.answers.json": read("answers") });
    const { output } = await onPort(board, port => map(port, cwd, watcherOf(board)));
    assertMapped(cwd, board.profile.panel);
    assert.doesNotMatch(output, /COM \d is on|bias|How many digits|SEG [0-3], COM/);
  });
});
