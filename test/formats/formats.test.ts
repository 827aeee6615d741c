// The other files here are samples of each format, as the release that brought it read and wrote them. They are never
// changed.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { buildDriver, loadPanel, loadProfile, VirtualBoard } from "#board/index";
import { scratchFolder } from "../support/command";
import { onCable } from "../support/port";
import { assertMapped, map } from "../support/mapping";
import { watcherOf } from "../support/watcher";

const sample = (name, format = 1) => path.join(__dirname, `${name}-${format}.json`);
const read = (name, format = 1) => fs.readFileSync(sample(name, format), "utf8");

describe("format 4", () => {
  it("of a profile, for an HT1622 and with a table for a panel, loads whole", () => {
    const { options, panel, displays: { small }, warnings } = loadProfile(sample("profile", 4));
    assert.deepEqual([options.model, panel, small.options.model, warnings], ["HT1622", loadPanel("dm8ba10"), "TM1622", []]);
    assert.deepEqual(small.panel, JSON.parse(read("panel", 3)));
  });

  for (const withOwnDriver of [true, false]) {
    it(`of the files in Storage, with pages, runs on ${withOwnDriver ? "its own" : "today's"} driver`, async () => {
      const board = VirtualBoard.blank({ profile: "mdbt42q" });
      const { small, whole } = JSON.parse(read("storage", 4));
      board.store(withOwnDriver ? small : { ...whole, HT1621: await buildDriver() });
      board.resetMcu();
      const texts = [500, 1000, 1000].map(ms => (board.advance(ms), board.text()));
      assert.deepEqual([texts, board.takeOutput(), board.chip.violations], [["   21.5", "HELL0 ", "   21.5"], "", []]);
    });
  }
});

describe("format 3", () => {
  it("of a panel, with 8 commons, 16 segments and shared colons, loads whole", () => {
    assert.deepEqual(loadPanel(sample("panel", 3)), JSON.parse(read("panel", 3)));
  });

  it("of the mapper's answers, for an HT1622, resumes", async () => {
    const board = VirtualBoard.blank({ profile: loadProfile("rp2040", "dm8ba10") });
    const cwd = scratchFolder({ "my glass.answers.json": read("answers", 3) });
    const { output } = await onCable(board, port => map(port, cwd, watcherOf(board), "--model", "HT1622"));
    assertMapped(cwd, board.profile.panel);
    assert.doesNotMatch(output, /How many digits|SEG 0, COM [0-4]/);
  });

  it("of a profile, with further displays, loads whole", () => {
    const { displays: { speed, clock }, warnings } = loadProfile(sample("profile", 3));
    assert.deepEqual(speed.pins, { cs: "D19", wr: "D15", data: "D17", rd: "D16", irq: "D20" });
    assert.deepEqual([speed.options.model, speed.options.refresh, warnings], ["CS1621", 500, []]);
    assert.deepEqual([speed.panel, clock.panel], [JSON.parse(read("panel")), loadProfile(sample("profile", 2)).panel]);
  });

  async function bootedWith(files) {
    const board = VirtualBoard.blank({ profile: sample("profile", 2) });
    board.store(files);
    board.resetMcu();
    board.advance(3550);
    return board;
  }

  it("of the files in Storage runs on today's driver", async () => {
    const board = await bootedWith({ ...JSON.parse(read("storage", 3)).whole, HT1621: await buildDriver() });
    board.run("lcd.time([12, 34])");
    board.advance(6000);
    assert.deepEqual([board.text(), board.takeOutput(), board.chip.violations], ["12:34", "", []]);
  });

  it("of the files in Storage, as a small build in tokens, runs as it is", async () => {
    const board = await bootedWith(JSON.parse(read("storage", 3)).small);
    board.inputs.set("temperature", 23);
    board.advance(6000);
    assert.match(board.text(), /23/);
    assert.deepEqual([board.takeOutput(), board.chip.violations], ["", []]);
  });
});

describe("format 2", () => {
  it("of a profile, with glass that is upside down, loads whole", () => {
    const { board, options, panel, warnings } = loadProfile(sample("profile", 2));
    assert.deepEqual([board, options.refresh, warnings], ["mdbt42q", 2000, []]);
    assert.deepEqual(panel.digits[0].a, loadPanel("4digit-degree").digits[3].d);
  });

  it("of a panel, with reduced digits, loads whole", () => {
    assert.deepEqual(loadPanel(sample("panel", 2)), JSON.parse(read("panel", 2)));
  });

  it("of the files in Storage, with a compiled panel, runs on today's driver", async () => {
    const board = VirtualBoard.blank({ profile: loadProfile("mdbt42q", sample("panel", 2)) });
    board.store({ ...JSON.parse(read("storage", 2)), HT1621: await buildDriver() });
    board.resetMcu();
    board.advance(3550);
    assert.equal(board.text(), "  2.5");
    board.run("app.countdown(1)");
    board.advance(1100);
    assert.ok(board.toneHz);
    board.run("lcd.print(-1.5, 3)");
    board.advance(6000);
    assert.deepEqual([board.text(), board.takeOutput(), board.chip.violations], ["-1.500", "", []]);
  });

  it("of the mapper's answers resumes, and nothing is asked again", async () => {
    const board = VirtualBoard.blank({ profile: "rp2040" });
    const cwd = scratchFolder({ "my glass.answers.json": read("answers", 2) });
    const { output } = await onCable(board, port => map(port, cwd, watcherOf(board)));
    assertMapped(cwd, board.profile.panel);
    assert.doesNotMatch(output, /COM \d is on|1\/\d bias|How many digits|SEG [0-3], COM/);
  });
});

describe("format 1", () => {
  it("of a panel and a profile loads whole", () => {
    const { board, pins, piezo, options, panel, warnings } = loadProfile(sample("profile"));
    assert.deepEqual([board, pins.rd, piezo, options.model, options.refresh, warnings], [
      "pico", "B14", "A5", "CS1621", 2000, [],
    ]);
    assert.deepEqual([panel, loadPanel(sample("panel"))], [JSON.parse(read("panel")), panel]);
  });

  it("of the files in Storage runs on today's driver", async () => {
    // That profile never ran before 2v23, whose defineProperty is put in place of the stubs' older one.
    const board = VirtualBoard.blank({
      profile: sample("profile"), globals: { "Object.defineProperty": Object.defineProperty },
    });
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
    const { output } = await onCable(board, port => map(port, cwd, watcherOf(board)));
    assertMapped(cwd, board.profile.panel);
    assert.doesNotMatch(output, /COM \d is on|1\/\d bias|How many digits|SEG [0-3], COM/);
  });
});
