// Calls that the real interpreter abandons, at each level of free memory and of stack at which it does.
import assert from "node:assert/strict";
import { connectedBoard, onBothBuses, scenario, waitFor } from "../support/scenario";
import { TARGET } from "../support/target";

const CALLS = [
  "lcd.print(2345)", 'lcd.print("AB.CD")', "lcd.time([23, 45])", "field.print(45)", 'lcd.level("battery", 2)',
  'lcd.icon("battery1", true)', "lcd.point(3, true)", "lcd.segments(4, 73)", "lcd.clear()", "lcd.fill()",
  "lcd.batch(() => lcd.print(2345))", "field.blink(5000)", 'lcd.blinkIcon("battery1", 5000)', 'lcd.scroll("HELLO")',
  "lcd.drawPage(() => lcd.print(2345))", "chip.write(4, [1, 2, 3])", "chip.modify(4, 2, nibble => 15 - nibble)",
];

/** Each runs `act` with less to spare the higher its level is. */
const SHORTAGES = {
  memory: "level => { var taken = new Array(level).fill(0); act(); }",
  stack: 'level => eval("(".repeat(level) + "act()" + ")".repeat(level))',
};

/** Leaves about 450 variables free. */
const HOG = `var hog = [], free;
  while ((free = process.memory().free) > 450) hog.push(new Uint8Array((free - 440) * 4)); 0`;
/**
 * Espruino writes through a null pointer if memory ends as it makes any arrow function's parameter: see
 * jspeAddNamedFunctionParameter in its src/jsparse.c. No program outlives that, so the sweep takes a new board.
 */
const NULL_ACCESS = /faulted: access to 0x[\da-f] /;

/** Crashes come in long runs, while a loader makes its functions. The sweep passes over this many levels after one. */
const LEAP = 8;

/** Waits for the prompt, since a board with no memory loses what is typed meanwhile. */
function type(board, code) {
  let printed = "";
  board.takeOutput();
  board.type(`${code}\n`);
  waitFor(board, () => /\n>$/.test(printed += board.takeOutput()), 1500, 5);
  board.advance(3);
  board.takeOutput();
}

/** A frame that is cut short breaks a rule of the bus, which nothing could prevent. Returns how far `act` came. */
function assertRecovers(board, what) {
  const [isShown, stage] = board.run("[lcd.print(2346), stage]");
  assert.deepEqual([isShown, board.text()], [true, "  2346"], what);
  board.chip.violations.splice(0);
  board.run("lcd.stop(); lcd.batch(() => { lcd.clear(); lcd.print(1111); })");
  assert.deepEqual([board.text(), board.icons(), board.chip.violations], ["  1111", [], []], what);
  return stage;
}

async function boardAt1111(bus) {
  const board = await connectedBoard({ bus });
  board.run("var stage, field = lcd.field([4, 5]); lcd.print(1111)");
  return board;
}

async function boardFor(bus, call, shortage) {
  const board = await boardAt1111(bus);
  board.run(`var act = () => { stage = "begun"; ${call}; stage = "done"; }, squeeze = ${SHORTAGES[shortage]}; 0`);
  // A method's first call takes much more memory than its later ones.
  assertRecovers(board, "before any mishap");
  if (shortage === "memory") board.run(HOG);
  return board;
}

/** Tries every level from the first at which the call fails to the first at which it does not begin. */
async function sweep(bus, call, shortage) {
  let board = await boardFor(bus, call, shortage);
  const outcomes = [];
  const attempt = async level => {
    try {
      type(board, `stage = "none"; squeeze(${level})`);
    } catch (error) {
      if (shortage !== "memory" || !NULL_ACCESS.test(error.message)) throw error;
      board = await boardFor(bus, call, shortage);
      return "crashed";
    }
    return assertRecovers(board, `${call} at level ${level} of ${shortage}`);
  };
  let [passed, failed] = [0, shortage === "stack" ? 128 : 512];
  assert.equal(await attempt(passed), "done");
  while (failed - passed > 1) {
    const level = (passed + failed) >> 1;
    if (await attempt(level) === "done") passed = level;
    else failed = level;
  }
  for (let level = failed; outcomes.at(-1) !== "none"; level += outcomes.at(-1) === "crashed" ? LEAP : 1) {
    outcomes.push(await attempt(level));
  }
  const count = outcome => outcomes.filter(each => each === outcome).length;
  console.log(`      ${shortage}: cut short at ${count("begun")} levels, and Espruino crashed at ${count("crashed")}`);
  assert.ok(count("begun") > 0, String(outcomes));
}

// The levels are those of an MDBT42Q, which has the least memory and stack.
(TARGET.board === "mdbt42q" ? describe : describe.skip)("after a mishap, the next print shows exactly its value", () => {
  for (const call of CALLS) {
    onBothBuses(`${call}, short of memory or of stack`, async bus => {
      for (const shortage in SHORTAGES) await sweep(bus, call, shortage);
    });
  }

  scenario("a method's first call, which makes its function, short of memory", async () => {
    const call = 'lcd.icon("battery1", true)';
    const fresh = () => boardFor("auto", call, "memory");
    let [board, stage, cuts] = [await fresh(), "none", 0];
    for (let level = 512; stage !== "done"; level -= 3) {
      try {
        type(board, `stage = "none"; squeeze(${level})`);
        // Espruino may keep the error until the next line, and abandon that too.
        type(board, "0");
        stage = board.run("stage");
      } catch (error) {
        if (!NULL_ACCESS.test(error.message)) throw error;
        board = await fresh();
      }
      cuts += Number(stage === "begun");
    }
    assert.deepEqual([cuts > 10, board.icons()], [true, ["battery1"]]);
    assertRecovers(board, call);
  });

  onBothBuses("Ctrl-C or endless recursion in a batch, in modify and in a loop of prints", async bus => {
    const board = await boardAt1111(bus);
    board.run("function deeper() { deeper(); }");
    const stuck = ["lcd.print(7); while (1);", "deeper();"]
      .flatMap(body => [`lcd.batch(() => { ${body} })`, `chip.modify(0, 2, () => { ${body.replace("lcd.print(7);", "")} })`]);
    const loops = Array.from({ length: 12 }, () => "for (var n = 0; ; n += 11111) lcd.print(n % 999999)");
    for (const [index, code] of [...stuck, ...loops].entries()) {
      board.takeOutput();
      board.type(`${code}\n`);
      board.advance(150 + index * 3.7);
      let printed = "";
      // One Ctrl-C too many would stop the next line.
      waitFor(board, () => /Interrupted|recursion/.test(printed += board.takeOutput()) || board.interrupt(), 3000, 100);
      assertRecovers(board, code);
    }
  });
});
