// One way to write a test for both boards: the pin stubs, and under `make test-espruino` the real interpreter.
import assert from "node:assert/strict";
import { buildFirmware, EmulatedBoard, loadPanel, VirtualBoard } from "#board/index";
import { buildApp, withDriverTokenised } from "#board/payload/firmware";
import { buildProfile } from "#board/payload/profile";
import { familyOf } from "#board/families";
import { BOARD_TYPES } from "#board/espruino/boards";
import { DRIVER_EDGES } from "#board/sim/limits";
import { PINS, SPARE, TARGET } from "./target";

export const BUSES = ["auto", "portable"];
export const backend = { espruino: false, isHt1622: false };

const flashed = {};
let started = [];

/** The emulator is some hundred times slower, so it takes fewer rounds of a property. */
export function rounds(stubs, espruino) {
  return backend.espruino ? espruino : stubs;
}

/** A suite that runs once for each family of chip. `body` is told which. */
export function describeOnBothChips(title, body) {
  describe(title, () => body(false));
  describe(`${title}, on an HT1622`, () => {
    before(() => (backend.isHt1622 = true));
    after(() => (backend.isHt1622 = false));
    body(true);
  });
}

/** The same glass on an HT1622, with each segment at the same address and bit. */
export function onEightCommons(panel) {
  if (panel.commons === 8) return panel;
  const moved = part => JSON.parse(JSON.stringify(part), (_, value) =>
    (typeof value?.[0] === "number" ? [value[0] >> 1, 4 * (value[0] & 1) + value[1]] : value));
  return { ...panel, bias: "1/4", commons: 8, digits: moved(panel.digits), icons: moved(panel.icons ?? {}) };
}

/** The target board with all five wires, unless `wires` is 3, and with the modules in Storage. */
export async function bareBoard({
  panel = "pdc-6x1", wires = 5, piezo = undefined, app = undefined, clockError = undefined, small = false,
  displays = undefined, ...options
} = {}) {
  const glass = typeof panel === "string" ? loadPanel(panel) : panel;
  const profile = { ...TARGET, options, piezo, displays, panel: backend.isHt1622 ? onEightCommons(glass) : glass };
  if (wires === 5) profile.pins = PINS;
  let board;
  if (backend.espruino) {
    const { name, usualPanel } = familyOf(profile);
    flashed[name] ??= EmulatedBoard.start({ profile: { ...TARGET, options: {}, panel: loadPanel(usualPanel) } });
    board = (await flashed[name]).clone(profile, clockError);
    board.store(withDriverTokenised({ "HT1621-profile": buildProfile(profile) }));
    if (app) {
      const file = app === true ? undefined : app;
      const { files, maps } = await buildApp(file);
      board.store(small ? withDriverTokenised(await buildFirmware(profile, file, { small })) : files);
      board.maps = maps;
      board.resetMcu();
    }
  } else {
    board = await VirtualBoard.start({ profile, app, clockError, small });
  }
  board.chip.timing.edges = DRIVER_EDGES;
  started.push(board);
  return board;
}

export const CONNECT = `var HT1621 = require("HT1621"), profile = require("HT1621-profile");
  var chip = HT1621.connect(profile.pins, profile.options);
  var lcd = new HT1621.Display(chip, profile.panel), buzzer = new HT1621.Buzzer(chip, profile.buzzer), log = [];`;

/**
 * Espruino 2v29 on an idle STM32 can oversleep by 200 ms, with or without the driver. This is the cure in
 * docs/troubleshooting.md.
 */
export function keepPunctual(board) {
  if (backend.espruino && BOARD_TYPES[TARGET.board].family === "stm32") {
    board.run('require("timer").add({ type: "SET", pin: LED1, value: 0, time: 2, interval: 2 })');
  }
}

/** As `bareBoard`, with `HT1621`, `profile`, `chip`, `lcd`, `buzzer` and an empty `log`, and no frame on record. */
export async function connectedBoard(options = {}) {
  const board = await bareBoard(options);
  board.run(CONNECT);
  keepPunctual(board);
  board.chip.takeFrames();
  return board;
}

/** A test that also fails on any violation or uncaught error that it has not taken away itself. */
export function scenario(title, body) {
  it(title, async () => {
    started = [];
    await body();
    for (const board of started) {
      assert.deepEqual(board.chip.violations.slice(0, 3), []);
      assert.doesNotMatch(board.takeOutput(), /Uncaught|WARNING|ERROR/);
    }
  });
}

/** The same scenario on the Thumb routine and on the portable path. */
export function onBothBuses(title, body) {
  for (const bus of BUSES) scenario(`${title} (${bus})`, () => body(bus));
}

/** The bits of each frame since the last look. */
export function sentBits(board) {
  return board.chip.takeFrames().map(frame => frame.bits);
}

export function sentCommands(board) {
  return board.chip.takeFrames().flatMap(frame => frame.commands);
}

/** How many timers and watches the board has. */
export function pending(board) {
  return backend.espruino
    ? board.run('Object.keys(global["\\xFF"].timers).length + Object.keys(global["\\xFF"].watches).length')
    : board.pending;
}

/** On a line of its own, since it also moves the code that calls it, which the interpreter does not survive. */
export function defrag(board) {
  board.type("E.defrag()\n");
  board.advance(200);
}

/**
 * Asserts that code throws, and that no wire changes meanwhile. A spare pin is high for that time, since timers run
 * before and after.
 */
export function assertRefused(board, code, message) {
  let edges = 0;
  const stop = board.wires.listen(pin =>
    ![SPARE[2], PINS.irq].includes(pin) && board.wires.isHigh(SPARE[2]) && edges++);
  assert.throws(
    () => board.run(`${SPARE[2]}.set(); try { ${code}; } finally { ${SPARE[2]}.reset(); } 0`), message, code,
  );
  stop();
  assert.equal(edges, 0, `${code} moved a pin`);
}

/** Lets time pass until `holds`, and returns how many ms that took. */
export function waitFor(board, holds, limitMs, stepMs = 1) {
  const start = board.micros;
  while (!holds()) {
    assert.ok(board.micros - start < limitMs * 1000, `not within ${limitMs} ms: ${holds}`);
    board.advance(stepMs);
  }
  return (board.micros - start) / 1000;
}

/** The different things that are seen in so many ms, between frames. */
export function seen(board, ms, look) {
  const sights = new Set();
  for (let passed = 0; passed < ms; passed += 25) {
    board.advance(25);
    waitFor(board, () => !board.chip.selected, 100);
    sights.add(look());
  }
  return [...sights].sort();
}
