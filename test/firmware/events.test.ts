// Espruino's own timers, watches and pins, which the stubs must imitate. The interpreter settles what is right.
import assert from "node:assert/strict";
import { backend, bareBoard, keepPunctual, scenario } from "../support/scenario";
import { SPARE, TARGET } from "../support/target";

const [PIN, OTHER] = SPARE;

async function watching(options, pin = PIN) {
  const board = await bareBoard();
  keepPunctual(board);
  board.run(
    `var log = []; ${pin === PIN ? `pinMode(${pin}, "input_pulldown");` : ""} setWatch(e => log.push(e), ${pin}, ` +
    `${options}); 0`,
  );
  return board;
}

/** Presses and lets go in turn, for so many ms each. */
function tap(board, times, pin = PIN) {
  times.forEach((ms, index) => {
    board.inputs[index % 2 ? "release" : "press"](pin);
    board.advance(ms);
  });
}

const tenthsSinceLast = board =>
  board.run("log.map(e => e.lastTime === undefined ? 'none' : Math.round((e.time - e.lastTime) * 10))");

describe("setWatch", () => {
  for (const debounce of [0, 25]) {
    scenario(`counts lastTime from the last change on either edge, with a debounce of ${debounce}`, async () => {
      const board = await watching(`{ repeat: true, edge: "falling", debounce: ${debounce} }`);
      tap(board, [200, 500, 100, 100]);
      assert.deepEqual(tenthsSinceLast(board), [2, 1]);
    });
  }

  scenario("gives the state and the pin, and fires once unless it repeats", async () => {
    const board = await watching("{ edge: 5 }");
    tap(board, [50, 50, 50, 50]);
    assert.deepEqual(
      board.run(`log.map(e => [e.state, e.pin == ${PIN}, e.lastTime === undefined])`), [[true, true, true]],
    );
  });

  scenario("takes a bouncing press as one, and a glitch as none, even across clearInterval()", async () => {
    const board = await watching("{ repeat: true, debounce: 100 }");
    tap(board, [10, 200, 10, 10, 10]);
    board.run("clearInterval()");
    board.advance(200);
    assert.deepEqual(board.run("log.map(e => e.state)"), [true]);
  });

  scenario("watches a button for presses only, unless told otherwise", async () => {
    const hasButton = !backend.espruino || TARGET.board !== "rp2040";
    const [pin, options] = hasButton ? ["BTN1", "true"] : [PIN, "{ repeat: true, edge: 1, debounce: 25 }"];
    const board = await watching(options, pin);
    tap(board, [5, 100, 100, 100], pin);
    assert.deepEqual(board.run("log.map(e => e.state)"), [true]);
  });

  scenario("refuses what Espruino refuses", async () => {
    const board = await bareBoard();
    const refused = [
      [`setWatch(print, ${PIN}, { edge: "up" })`, /'edge' in setWatch/],
      [`setWatch(7, ${PIN})`, /Function or String/],
      [`setWatch(function () {}, ${OTHER}, { irq: true })`, /not a native function/],
      ["clearWatch(99)", /Unknown Watch/],
      ["clearWatch(undefined)", /not allowed/],
      [`pinMode(${PIN}, "pullup")`, /Unknown pin mode/],
      ["changeInterval(99, 5)", /Unknown Interval/],
      ["setTimeout(print, 1e14)", /too long/],
    ];
    for (const [code, message] of refused) assert.throws(() => board.run(code), message, code);
  });
});

describe("the rest of Espruino's events", () => {
  scenario("run a string as a callback, and queue what is emitted", async () => {
    const board = await bareBoard();
    board.run(`var log = [], source = {}; setTimeout("log.push('timer')", 100);
      source.on("ping", n => log.push(n)); source.emit("ping", 7); log.push("first")`);
    board.advance(400);
    assert.deepEqual(board.run("log"), ["first", 7, "timer"]);
  });

  scenario("change a pin's mode by themselves only until pinMode has set it", async () => {
    const board = await bareBoard();
    const modes = board.run(`var modes = [], note = () => modes.push(getPinMode(${PIN}));
      ${PIN}.set(); note(); setWatch(print, ${PIN}); note(); clearWatch();
      pinMode(${PIN}, "input_pullup"); ${PIN}.read(); note(); pinMode(${PIN}); ${PIN}.reset(); note(); modes`);
    assert.deepEqual(modes, ["output", "input", "input_pullup", "output"]);
  });

  scenario("keep dates in the board's time zone", async () => {
    const board = await bareBoard();
    const hours = "[new Date(7200000).getHours(), new Date(1970, 0, 1, 5, 0, 0).getTime() / 3600000]";
    assert.deepEqual([board.run(hours), board.run(`E.setTimeZone(2); ${hours}`)], [[2, 5], [4, 3]]);
  });

  scenario("read the analog value and the temperature that are set", async () => {
    const board = await bareBoard();
    const pin = { rp2040: "D26", mdbt42q: "D28", puckjs: "D28" }[TARGET.board] ?? "A0";
    board.inputs.set(pin, 0.25);
    board.inputs.set("temperature", 40);
    const [analog, degrees] = board.run<number[]>(`[analogRead(${pin}), E.getTemperature()]`);
    assert.ok(Math.abs(analog - 0.25) < 0.001 && Math.abs(degrees - 40) < 0.6, `${analog}, ${degrees}`);
  });
});

describe("the interpreter's own ways", () => {
  scenario("calls a watch with global as this, which the Encoder module relies on", async () => {
    const board = await bareBoard();
    board.run(`var log = []; pinMode(${PIN}, "input_pulldown");
      setWatch(function () { log.push(this === global); }, ${PIN}); 0`);
    tap(board, [50, 50]);
    assert.deepEqual(board.run("log"), [true]);
  });

  scenario("lets a program emit events on a serial port", async () => {
    const board = await bareBoard();
    board.run('var log = []; Serial1.on("x", n => log.push(n)); Serial1.emit("x", 5); log.push(1)');
    board.advance(50);
    assert.deepEqual(board.run("log"), [1, 5]);
  });

  scenario("gives the mode af_output after analogWrite", async () => {
    assert.equal((await bareBoard()).run(`analogWrite(${OTHER}, 0.5); ${OTHER}.getMode()`), "af_output");
  });

  scenario("prints a rejection that nothing handles, and goes on", async () => {
    const board = await bareBoard();
    board.type('Promise.resolve().then(() => { throw new Error("no sensor"); }); 0\n');
    board.advance(300);
    assert.match(board.takeOutput(), /Uncaught[^\n]*no sensor/);
    assert.equal(board.run("6 * 7"), 42);
  });

  scenario("drops an open statement on Ctrl-C, on a reset and on a power cycle", async () => {
    const board = await bareBoard();
    for (const end of ["interrupt", "resetMcu", "powerCycle"]) {
      board.type("if (true) {\n");
      board.advance(100);
      board[end]();
      board.advance(3000);
      board.type(`var last = "${end}";\n`);
      board.advance(100);
      assert.equal(board.run("last"), end);
    }
  });

  scenario("starts its clock again after a power cycle", async () => {
    const board = await bareBoard();
    board.run("setTime(1e9)");
    board.powerCycle();
    board.advance(3000);
    assert.ok(Math.abs(board.run("getTime()") - 1e9) > 1e6);
  });
});
