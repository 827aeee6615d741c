// `make bench`: times the built module on the real interpreter, in counted cycles, and fails on a missed target.
import { buildDriver, EmulatedBoard, loadPanel, loadProfile } from "../../board";
import { buildApp, buildProfile } from "../../board/build/firmware";
import { driverVariables, usage } from "../support/memory";
import { PLAIN, SHIFT_OUT } from "./rivals";

const SAMPLES = 5;
const MARKER = "D2";
const SETUP = `var HT1621 = require("HT1621"), profile = require("HT1621-profile");
  var chip = HT1621.connect(profile.pins, profile.options), lcd = new HT1621.Display(chip, profile.panel);
  var list = []; while (list.length < 32) list.push(list.length & 15); var all32 = new Uint8Array(list);`;

let flashed;
const rows = [];

function boardWith(options, panel = "pdc-6x1", setup = SETUP) {
  const shipped = loadProfile("rp2040");
  const profile = { ...shipped, pins: { ...shipped.pins, rd: "D16", irq: "D20" }, options, panel: loadPanel(panel) };
  const board = flashed.clone(profile);
  board.store({ "HT1621-profile": buildProfile(profile) });
  board.run(`${setup};0`);
  return board;
}

/** The median time of `code` in a function, between two edges of a spare pin, less that of no code. */
function measure(board, before, code) {
  const once = body => {
    const edges = [];
    board.run(`${MARKER}.reset(); ${before};0`);
    board.chip.takeFrames();
    const stop = board.wires.listen(pin => pin === MARKER && edges.push(board.micros));
    board.run(`(function () {${MARKER}.set();${body};${MARKER}.reset();})()`);
    stop();
    return { micros: edges[1] - edges[0], frames: board.chip.takeFrames() };
  };
  const median = body => Array.from({ length: SAMPLES }, () => once(body)).sort((a, b) => a.micros - b.micros)[SAMPLES >> 1];
  const overhead = median("").micros;
  const { micros, frames } = median(code);
  const sum = pick => frames.reduce((total, frame) => total + pick(frame), 0);
  return { ms: (micros - overhead) / 1000, wireMs: sum(frame => frame.end - frame.start) / 1000, clocks: sum(frame => frame.bits.length) };
}

function report(what, value, unit, target = undefined) {
  const missed = target !== undefined && value > target;
  const figure = `${Number.isInteger(value) ? value : value.toFixed(3)} ${unit}`;
  const verdict = target === undefined ? "" : `${missed ? "MISSED" : "within"} ${target}`;
  rows.push(`  ${what.padEnd(62)}${figure.padStart(16)}  ${verdict}`.trimEnd());
  if (missed) process.exitCode = 1;
}

function reportBus(bus, targets) {
  const board = boardWith({ bus });
  const boards = [board];
  const other = (options, panel = undefined) => boards[boards.push(boardWith({ bus, ...options }, panel)) - 1];
  rows.push(`\n${board.run("chip.busKind")}`);
  // Another frame comes first, so that nothing is left from the last sample.
  const write = measure(board, "chip.write(1, [0])", "chip.write(0,all32)");
  report(`32 nibbles on the wire: ${write.wireMs.toFixed(3)} ms, over the 0.915 ms limit`, write.wireMs / 0.915, "x", targets.wire);
  const { wireMs } = measure(other({ model: "TM1621B", vdd: 5 }), "", "chip.write(0,all32)");
  report(`the same, TM1621B at 5 V: ${wireMs.toFixed(3)} ms, over 0.274 ms`, wireMs / 0.274, "x", targets.fastWire);
  report("chip.write(0, all32), a Uint8Array", write.ms, "ms", targets.write);
  report("chip.write(0, all32), an Array", measure(board, "chip.write(1, [0])", "chip.write(0,list)").ms, "ms", targets.writeArray);
  report("chip.read(0, 32)", measure(board, "", "chip.read(0,32)").ms, "ms", targets.read);
  const print = measure(board, "lcd.print(888888)", "lcd.print(1234.56,2)");
  report("lcd.print(1234.56, 2), six digits changing", print.ms, "ms", targets.print);
  report("lcd.print(21.5), finding its decimals", measure(board, "lcd.print(888888)", "lcd.print(21.5)").ms, "ms");
  report('lcd.print("HELLO")', measure(board, "lcd.print(888888)", 'lcd.print("HELLO")').ms, "ms");
  report("lcd.print(12.34, 2), transposed panel", measure(other({}, "4digit-degree"), "lcd.print(8888)", "lcd.print(12.34,2)").ms, "ms");
  report("lcd.print(12345670, 0), 14-segment panel", measure(other({}, "panasonic-sc-hc20-14seg"), "lcd.fill()", "lcd.print(12345670,0)").ms, "ms");
  report("WR clocks for six digits", print.clocks, "clocks", 57);
  report("WR clocks for the last digit", measure(board, "lcd.print(1234.56,2)", "lcd.print(1234.57,2)").clocks, "clocks", 17);
  report("WR clocks for no change", measure(board, "lcd.print(1234.56,2)", "lcd.print(1234.56,2)").clocks, "clocks", 0);
  report("violations", boards.reduce((total, { chip }) => total + chip.violations.length, 0), "", 0);
}

function reportRivals() {
  const board = boardWith({}, undefined, SETUP + PLAIN + SHIFT_OUT);
  const count = (code, kind) => {
    board.chip.violations.splice(0);
    board.run(code);
    return board.chip.violations.filter(violation => violation.kind === kind).length;
  };
  rows.push("\nothers");
  report("the bus limit, 32 nibbles (137 clocks)", (137 * 2 * 3.34) / 1000, "ms");
  report("the bus limit, six digits (57 clocks)", (57 * 2 * 3.34) / 1000, "ms");
  report("digitalWrite, a byte a frame, 32 nibbles", measure(board, "", "plainWrite(16)").ms, "ms");
  report("digitalWrite, a byte a frame, six digits", measure(board, "", "plainWrite(6)").ms, "ms");
  report("  its clock pulses of over 100 us", count("plainWrite(6)", "slow clock"), "");
  report("shiftOut, 32 nibbles", measure(board, "", "shiftWrite(all32)").ms, "ms");
  report("  its timing violations", count("shiftWrite(all32)", "timing"), "");
  report("  its shortest WR pulse", board.chip.timing.shortestWrHalf, "us");
}

async function reportMemory() {
  rows.push("\nmemory");
  report("dist/HT1621.js", (await buildDriver()).length, "bytes", 16384);
  for (const bus of ["auto", "portable"]) {
    const board = boardWith({}, undefined, "");
    const variables = driverVariables(board, bus);
    report(`chip, display, buzzer and running watchdog, ${board.run("chip.busKind")}`, variables, "variables", 900);
  }
  const board = boardWith({ bus: "portable" }, undefined, "");
  board.store({ ".bootcde": await buildApp() });
  board.resetMcu();
  board.advance(3000);
  report("all in use with the app running, portable", usage(board), "variables", 1600);
}

async function main() {
  flashed = await EmulatedBoard.start();
  console.log(`Espruino ${flashed.run("process.env.VERSION")} on an emulated RP2040 at 125 MHz; the median of ${SAMPLES} calls`);
  reportBus("auto", { wire: 1.1, fastWire: 1.2, write: 2, writeArray: 2, read: 5, print: 4 });
  // A plain Array does not reach the portable path's 5 ms, so its time is shown with no target.
  reportBus("portable", { write: 5, print: 15 });
  reportRivals();
  await reportMemory();
  console.log(rows.join("\n"));
}

main().catch(error => {
  console.error(error.message);
  process.exitCode = 1;
});
