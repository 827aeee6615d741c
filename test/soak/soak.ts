// Seeded random calls and faults on a connected PDC-6X1 with a refresh, against a plain model.
import assert from "node:assert/strict";
import { expectedNumber, randomDecimal } from "../support/decimal";
import { seeded } from "../support/random";
import { defrag, pending } from "../support/scenario";

const BLANK = "      ";
const TIMEOUT_MS = 2000;

function actionsFor(board, model, random) {
  const { chip, profile } = board;
  const run = code => board.run(code);
  const fault = kind => () => {
    chip[kind](random.next);
    board.advance(profile.options.refresh + TIMEOUT_MS / 4 + 200);
    // A scrambled rate may bite before the refresh comes.
    model.bites = chip.counter.bites;
  };
  return {
    number() {
      const [text, decimals] = [randomDecimal(random, 8), random.pick([undefined, 0, 1, 2])];
      run(`lcd.print(${text}, ${decimals})`);
      model.text = expectedNumber(profile.panel.digits, text, decimals) ?? (text.startsWith("-") ? "    Lo" : "    Hi");
    },
    text() {
      model.text = random.pick(["HELP  ", "CAFE-1", "  1.2.3. "]);
      run(`lcd.print("${model.text.trim()}")`);
    },
    level() {
      run(`lcd.level("battery", ${(model.bars = random.between(0, 3))})`);
    },
    clear() {
      run("lcd.clear()");
      Object.assign(model, { text: BLANK, bars: 0, spare: new Array(20).fill(0) });
    },
    write() {
      const at = random.between(0, 19);
      const values = random.nibbles(random.between(1, 20 - at));
      run(`chip.write(${12 + at}, [${values}])`);
      model.spare.splice(at, values.length, ...values);
    },
    modify() {
      const at = random.between(0, 18);
      assert.throws(() => run(`chip.modify(${12 + at}, 2, (n, address) => { if (address > ${12 + at}) throw new Error("oops"); return n ^ 5; })`), /oops/);
      model.spare[at] ^= 5;
    },
    refused() {
      assert.throws(() => run(random.pick(['lcd.print("TOO LONG")', "chip.write(0, [16])", "buzzer.beep(-1)"])), /HT1621/);
    },
    beep: () => run(`buzzer.beep(${random.between(1, 3000)}, ${random.pick([2000, 4000])})`),
    animate() {
      run('lcd.scroll("HELLO 1.5", { interval: 150 }); lcd.blink(200)');
      board.advance(random.between(0, 900));
      run('lcd.blink(0); lcd.print("")');
      model.text = BLANK;
    },
    sleep() {
      run(model.asleep ? "chip.wake()" : "chip.sleep()");
      model.asleep = !model.asleep;
    },
    stall() {
      if (model.asleep) return;
      run("well = false");
      board.advance(1.35 * TIMEOUT_MS);
      assert.equal(chip.counter.bites, ++model.bites, "a stall went unnoticed");
      run("well = true; dog.kick()");
    },
    restartWatchdog: () => run("dog.stop(); dog.start()"),
    init: () => run("chip.init()"),
    defrag: () => defrag(board),
    drift: () => (chip.counter.oscillatorKhz = random.between(197, 315)),
    setTime: () => run(`setTime(${random.between(0, 2e9)})`),
    brownOut: fault("brownOut"),
    scramble: fault("scramble"),
  };
}

/** Returns how many actions it took. `memory` measures the board, and may grow by `slack`. */
export function soak(board, { seconds, seed, memory, slack }) {
  const random = seeded(seed);
  const model = { text: BLANK, bars: 0, spare: new Array(20).fill(0), asleep: false, bites: 0 };
  const actions = actionsFor(board, model, random);
  const names = [...Object.keys(actions), ...new Array(8).fill("number")];
  board.run(`var well = true, dog = new HT1621.Watchdog(chip, { timeout: ${TIMEOUT_MS}, healthy: () => well, onTimeout: () => 0 }); dog.start()`);

  let count = 0;
  const step = name => {
    actions[name]();
    board.advance(random.between(0, 1500));
    const { chip } = board;
    assert.deepEqual(
      { text: board.text(), bars: board.icons().length, spare: [...chip.ram.slice(12)], asleep: !chip.lit, bites: chip.counter.bites, violations: chip.violations },
      { ...model, ...(model.asleep && { text: BLANK, bars: 0 }), violations: [] },
      `action ${++count}, ${name}`,
    );
  };
  const atRest = () => {
    model.asleep = false;
    board.run("chip.wake(); buzzer.stop(); dog.kick()");
    step("clear");
    board.chip.takeFrames();
    assert.doesNotMatch(board.takeOutput(), /Uncaught/);
    return { timers: pending(board), memory: memory(board), tone: board.toneHz };
  };

  names.forEach(step);
  const before = atRest();
  for (const end = board.micros + seconds * 1e6; board.micros < end; ) step(random.pick(names));
  const after = atRest();
  assert.deepEqual([after.timers, after.tone], [before.timers, 0]);
  assert.ok(after.memory - before.memory <= slack, `memory grew from ${before.memory} to ${after.memory}`);
  return { actions: count, growth: after.memory - before.memory };
}
