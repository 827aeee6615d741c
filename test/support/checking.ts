// `ht1621 check`, answered by someone who can only see the glass and hear the buzzer.
import assert from "node:assert/strict";
import path from "node:path";
import { loadPanel } from "#board/index";
import { rowsOf } from "#board/draw/read";
import { ht1621, scratchFolder } from "./command";
import { onCable } from "./port";
import { PINS, SPARE, TARGET } from "./target";
import { look } from "./watcher";

/** What `see` gives over two seconds, each change once. */
function watched(board, see) {
  const seen = Array.from({ length: 40 }, () => (board.advance(50), see()));
  return seen.filter((each, index) => each !== seen[index - 1]);
}

export function onlooker(board) {
  let lcd = board.display();
  const glass = () => rowsOf(lcd.panel).map((_, row) => lcd.text(row));
  const toneHz = () => (lcd.chip === board.chip ? board : lcd).toneHz;
  const answers = [
    [/Go on all/, () => true],
    [/flashing/, () => {
      const seen = watched(board, () => {
        const { digits, lit } = look({ profile: lcd, visibleRam: () => lcd.visibleRam() });
        return digits.every(digit => digit.lit.length === digit.parts.length) ? "all" : lit.length;
      });
      return ["all", 0].every(state => seen.filter(each => each === state).length > 1);
    }],
    [/glass read/, question => String(question.match(/(?<=")\S[^"]*(?="[ ?])/g)) === String(glass())],
    [/hear two/, () => new Set(watched(board, toneHz)).size === 3],
    [/higher/, () => /(^| )0 2000 4000/.test([0, 1].flatMap(() => watched(board, toneHz))
      .filter((hz, index, all) => hz !== all[index - 1]).join(" "))],
  ];
  return said => {
    const question = /.*\[y\/n\] $/.exec(said)?.[0];
    const name = /Look at the LCD "(.*)"/.exec(question ?? "")?.[1];
    if (name) lcd = board.display(name);
    return question && (answers.find(([pattern]) => pattern.test(question))[1](question) ? "y" : "n");
  };
}

/** `profile` is what the user believes, as the keys of a profile's file. */
export function check(board, profile = {}, { attach = onCable, ...options } = {}) {
  const cwd = scratchFolder({ "profile.json": JSON.stringify({ board: TARGET.board, pins: TARGET.pins, ...profile }) });
  const user = "input" in options ? options : { answer: onlooker(board), ...options };
  return attach(board, port => ht1621(["check", "--board", path.join(cwd, "profile.json"), "--port", port], user));
}

export function pinsAdvised(output) {
  return JSON.parse(/"pins": (.*)/.exec(output)[1]);
}

export function checkingScenarios(blankBoard, attach) {
  const checked = (board, profile = {}) => check(board, profile, { attach });
  const { cs, wr, data } = TARGET.pins;

  it("check passes five good wires and a buzzer, and leaves the stored program to run again", async () => {
    const board = blankBoard({ ...TARGET, pins: PINS });
    board.store({ ".bootcde": "var mine = 7;", HT1621: "exports.older = true;" });
    const { code, output } = await checked(board, { pins: PINS });
    assert.equal(code, 0, output);
    assert.match(output, /paste these lines[^]*thumb bus, a print took \d+.\d ms[^]*reads back[^]*ticks[^]*higher/);
    assert.doesNotMatch(output, /hint/);
    board.advance(3000);
    assert.deepEqual(board.run('[mine, require("HT1621"), require("Storage").list().length]'), [7, { older: true }, 2]);
    assert.deepEqual(board.chip.violations, []);
  });

  it("check finds a swapped pair", async () => {
    const board = blankBoard(TARGET);
    board.wires.swap(wr, data);
    const { code, output } = await checked(board);
    assert.deepEqual([code, pinsAdvised(output)], [1, { cs, wr: data, data: wr }], output);
    assert.match(output, /ok: The figures read right/);
  });

  it("check blames only the order of five wires that has WR and DATA swapped", async () => {
    const board = blankBoard({ ...TARGET, pins: PINS });
    board.wires.swap(wr, data);
    const { output } = await checked(board, { pins: PINS });
    assert.deepEqual([...new Set(output.match(/FAULT: .*?\./g))], ["FAULT: The wires are in another order."], output);
    assert.match(output, /ok: RAM reads back[^]*ok: The time base ticks/);
  });

  it("check looks at each display, and finds the second one's CS loose", async () => {
    const speed = { pins: { ...TARGET.pins, cs: SPARE[0] }, options: {}, panel: loadPanel("4digit-degree") };
    const board = blankBoard({ ...TARGET, displays: { speed } });
    const profile = { displays: { speed: { cs: SPARE[0], panel: "4digit-degree" } } };
    const good = await checked(board, profile);
    assert.deepEqual([good.code, /ok: The display "speed": The figures read right/.test(good.output)], [0, true], good.output);
    board.wires.loosen(SPARE[0]);
    const { code, output } = await checked(board, profile);
    assert.deepEqual([code, /FAULT: The display "speed": The glass does not flash/.test(output)], [1, true], output);
  });

  it("check puts all back after Ctrl-C at a question, and says when the board has reset", async () => {
    for (const [mishap, message] of [
      [() => void process.emit("SIGINT"), /Stopped by Ctrl-C/], [board => (board.resetMcu(), "y"), /has reset itself/],
    ]) {
      const board = blankBoard(TARGET);
      board.store({ ".bootcde": "var mine = 7;" });
      const answer = said => (/\[y\/n\] $/.test(said) ? mishap(board) : undefined);
      const { code, output } = await check(board, {}, { attach, answer });
      assert.deepEqual([code, message.test(output)], [1, true], output);
      board.advance(3000);
      assert.deepEqual(board.run('[mine, require("Storage").list()]'), [7, [".bootcde"]]);
    }
  });

  it("check reaches the last order, with the largest panel", async () => {
    const panel = "panasonic-sc-hc20-14seg";
    const pins = { cs: data, wr: cs, data: wr };
    const board = blankBoard({ ...TARGET, pins, panel: loadPanel(panel) });
    const { code, output } = await checked(board, { panel });
    assert.match(output, /ok: The figures read right/);
    assert.deepEqual([code, output.match(/Now with/g).length, pinsAdvised(output)], [1, 5, pins], output);
  });

  it("check points at a loose wire", async () => {
    const board = blankBoard(TARGET);
    board.wires.loosen(wr);
    const { code, output } = await checked(board);
    assert.equal(code, 1, output);
    assert.deepEqual([...new Set(output.match(/No pull-up is seen on \w+/g))], ["No pull-up is seen on WR"]);
    assert.match(output, /does not flash in any order/);
  });

  it("check names joined and stuck wires, and drives them no further", async () => {
    const board = blankBoard(TARGET);
    board.wires.join(wr, data);
    board.wires.stick(cs, true);
    const { code, output } = await checked(board);
    assert.equal(code, 1, output);
    assert.match(output, /CS \(\w+\) is stuck high.*\n.*WR \(\w+\) and DATA \(\w+\) are joined/);
    assert.doesNotMatch(output, /y\/n/);
  });
}
