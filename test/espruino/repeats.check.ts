// Calls that a program may make for ever. Only the real interpreter counts variables.
import assert from "node:assert/strict";
import { loadPanel } from "#board/index";
import { CALLS_SETUP, EACH_REPEATED_CALL } from "../support/calls";
import { perform } from "../support/memory";
import { seeded } from "../support/random";
import { bareBoard, connectedBoard, onBothBuses, scenario } from "../support/scenario";
import { PINS, SPARE } from "../support/target";

/** Collects the garbage. Gives the variables in use, and how many were garbage. */
const collect = board => board.run("(memory => [memory.usage, memory.gc])(process.memory())");

describe("a call that is repeated with changing arguments leaks nothing, and leaves no garbage:", () => {
  for (const { setup, before, call } of EACH_REPEATED_CALL) {
    onBothBuses(call, async bus => {
      const board = await bareBoard({ bus });
      board.run(`${CALLS_SETUP}; ${setup}; n = 100; function once() { n++; ${before}; ${call}; }`);
      const afterRounds = count => {
        for (let round = 0; round < count; round++) perform(board, "once()");
        // Whatever is running then is the same each time.
        perform(board, "n = 100; once()");
        board.advance(20);
        return collect(board);
      };
      const [usage] = afterRounds(3);
      const [later, garbage] = afterRounds(8);
      // It may fall, when init() finds that the portable path needs less padding.
      assert.deepEqual({ leaked: Math.max(0, later - usage), garbage }, { leaked: 0, garbage: 0 });
    });
  }
});

describe("two displays with a field each", () => {
  for (const seed of [1, 2, 3]) {
    scenario(`take random blinks and scrolls with no collection in between, seed ${seed}`, async () => {
      const displays = { b: { pins: { ...PINS, cs: SPARE[0], irq: undefined }, options: {}, panel: loadPanel("pdc-6x1") } };
      const board = await connectedBoard({ displays });
      board.run(`var b = profile.displays.b, lcds = [lcd, new HT1621.Display(HT1621.connect(b.pins), b.panel)];
        var fields = lcds.map(each => each.field([2, 3])); 0`);
      collect(board);
      const random = seeded(seed);
      for (let round = 0; round < 150; round++) {
        const [lcd, field] = ["lcds", "fields"].map(list => `${list}[${random.between(0, 1)}]`);
        const ms = random.pick([0, 250, 400, 700]);
        board.run(random.pick([
          `${field}.blink(${ms})`, `${field}.print(${round % 100})`, `${lcd}.blink(${ms})`, `${lcd}.stop()`,
          `${lcd}.blinkIcon("battery${random.between(1, 3)}", ${ms})`, `${lcd}.scroll("HELLO ${round}")`,
          `${lcd}.print(${round})`, `${lcd}.batch(() => ${lcd}.time([9, ${round % 60}]))`,
        ]));
        board.advance(random.between(0, 200));
      }
      board.run("lcds.forEach(each => { each.stop(); each.print(1234); })");
      assert.deepEqual([board.text(), board.display("b").text(), collect(board)[1]], ["  1234", "  1234", 0]);
      assert.deepEqual(board.run("E.getErrorFlags()"), []);
    });
  }
});
