// `make bench`: times the built module on the real interpreter, and fails on a missed target.
// Speed targets are set on the RP2040, and those for memory and stack on the MDBT42Q.
import { buildDriver } from "#board/index";
import { toTokens } from "#board/espruino/tokens";
import { TARGET } from "../support/target";
import { reportEveryCall } from "./calls";
import { reportFootprint } from "./footprint";
import { boardWith, measure, SAMPLES, SETUP } from "./measure";
import { only, report } from "./report";
import { PLAIN, SHIFT_OUT } from "./rivals";

/** Each follows a full glass, so that every digit changes. */
const DRAWING = [
  "lcd.print(42)", "lcd.print(-12345)", "lcd.print(21.5)", "lcd.print(3.14159)", "lcd.print(19.96,1)",
  "lcd.print(21.5,{decimals:1,row:0})",
  'lcd.print(42,{align:"left"})', "lcd.print(-7,{zeros:true})", 'lcd.print(3.3,{unit:"V"})', 'lcd.print("HELLO")',
  'lcd.print("12:30")', 'lcd.print("1.5")',
  'lcd.icon("battery1",false)', 'lcd.level("battery",2)', "lcd.time([9,5])", "lcd.time([12,34,56])", "field.print(37)",
].map(call => ["pdc-6x1", call]).concat([["sonoff-powr3-thr3", "lcd.print(48,{row:1})"]]);

const OTHER_DRAWING = [
  ["4digit-degree", "lcd.print(12.34,2)"], ["panasonic-sc-hc20-14seg", "lcd.print(12345670)"],
  ["voltmeter-3-and-a-half", "lcd.print(-1.5,3)"],
  ...[
    "lcd.print(1234.56,2)", "lcd.print(null)", 'lcd.print(null,{unit:"g"})', "lcd.print(1e9)", "lcd.time([9,null])",
    "lcd.colon(3,false)", "lcd.point(3,false)", "lcd.segments(3,1)", "lcd.clear()",
  ].map(call => ["pdc-6x1", call]),
];

async function reportBus(bus, allTargets) {
  const targets = only("rp2040", allTargets) ?? {};
  const board = await boardWith({ bus }, "pdc-6x1", `${SETUP} var field = lcd.field([4, 5])`);
  const fast = await boardWith({ bus, model: "TM1621B", vdd: 5 });
  const boards = { "pdc-6x1": board };
  const reportDrawing = async ([panel, call], target) => {
    const { ms } = measure((boards[panel] ??= await boardWith({ bus }, panel)), "lcd.fill()", call);
    report(panel === "pdc-6x1" ? call : `${call} on ${panel}`, ms, "ms", target);
    return ms;
  };
  console.log(`\n${board.run("chip.busKind")}`);

  const times = [];
  for (const each of DRAWING) times.push(await reportDrawing(each, targets.any));
  report("the mean of those", times.reduce((sum, ms) => sum + ms) / times.length, "ms", targets.mean);
  for (const each of OTHER_DRAWING) await reportDrawing(each, targets.any);
  const print = measure(board, "lcd.print(888888)", "lcd.print(1234.56,2)");

  // Another frame comes first, so that nothing is left from the last sample.
  const write = measure(board, "chip.write(1, [0])", "chip.write(0,all32)");
  report("chip.write(0, all32), a Uint8Array", write.ms, "ms", targets.write);
  report("chip.write(0, all32), an Array", measure(board, "chip.write(1, [0])", "chip.write(0,list)").ms, "ms");
  report(
    `32 nibbles on the wire: ${write.wireMs.toFixed(3)} ms, over the 0.915 ms limit`,
    write.wireMs / 0.915,
    "x",
    targets.wire,
  );
  const { wireMs } = measure(fast, "", "chip.write(0,all32)");
  report(`the same, TM1621B at 5 V: ${wireMs.toFixed(3)} ms, over 0.274 ms`, wireMs / 0.274, "x", targets.fastWire);
  report("chip.read(0, 32)", measure(board, "", "chip.read(0,32)").ms, "ms", targets.read);
  report("WR clocks for six digits", print.clocks, "clocks", 57);
  report(
    "WR clocks for the last digit",
    measure(board, "lcd.print(1234.56,2)", "lcd.print(1234.57,2)").clocks,
    "clocks",
    bus === "auto" ? 17 : 25,
  );
  report("WR clocks for no change", measure(board, "lcd.print(1234.56,2)", "lcd.print(1234.56,2)").clocks, "clocks", 0);
  report(
    "new Display(chip, profile.panel)",
    measure(board, "", "new HT1621.Display(chip,profile.panel)").ms,
    "ms",
    targets.display,
  );
  const ht1622 = await boardWith({ bus }, "dm8ba10", `${SETUP} var all64 = new Uint8Array(64).fill(5)`);
  const long = measure(ht1622, "chip.write(1, [0])", "chip.write(0,all64)");
  report(`64 nibbles on an HT1622's wire: ${long.wireMs.toFixed(3)} ms, over the 1.770 ms limit`, long.wireMs / 1.77, "x", targets.wire);
  const [ten, six] = [measure(ht1622, "lcd.fill()", "lcd.print(1234567890)"), measure(board, "lcd.fill()", "lcd.print(123456)")];
  report(`ten digits on dm8ba10: ${ten.ms.toFixed(2)} ms, over six on a PDC-6X1`, ten.ms / six.ms, "x", 2);
  report(
    "violations",
    [fast, ht1622, ...Object.values(boards)].reduce((total, { chip }) => total + chip.violations.length, 0),
    "",
    0,
  );
}

async function reportRivals() {
  const board = await boardWith({}, undefined, SETUP + PLAIN + SHIFT_OUT);
  const count = (code, kind) => {
    board.chip.violations.splice(0);
    board.run(code);
    return board.chip.violations.filter(violation => violation.kind === kind).length;
  };
  console.log("\nothers");
  report("the bus limit, 32 nibbles (137 clocks)", (137 * 2 * 3.34) / 1000, "ms");
  report("the bus limit, six digits (57 clocks)", (57 * 2 * 3.34) / 1000, "ms");
  report("digitalWrite, a byte a frame, 32 nibbles", measure(board, "", "plainWrite(16)").ms, "ms");
  report("digitalWrite, a byte a frame, six digits", measure(board, "", "plainWrite(6)").ms, "ms");
  report("  its clock pulses of over 100 us", count("plainWrite(6)", "slow clock"), "");
  report("shiftOut, 32 nibbles", measure(board, "", "shiftWrite(all32)").ms, "ms");
  report("  its timing violations", count("shiftWrite(all32)", "timing"), "");
  report("  its shortest WR pulse", board.chip.timing.shortestWrHalf, "us");
}

/** Name some after `npm run bench` to run only those. */
const PARTS = {
  thumb: () => reportBus("auto", { wire: 1.1, fastWire: 1.2, write: 2.5, read: 5, mean: 7.1, any: 12, display: 34.6 }),
  portable: () => reportBus("portable", { wire: 1.13, fastWire: 2.5, write: 7, read: 60, mean: 14.5, any: 22, display: 39.2 }),
  calls: reportEveryCall,
  rivals: reportRivals,
  footprint: reportFootprint,
};

async function main() {
  const release = (await boardWith({}, undefined, "")).run("process.env.VERSION");
  console.log(`Espruino ${release} on an emulated ${TARGET.board}; the median of ${SAMPLES} calls`);
  report("dist/HT1621.js", (await buildDriver()).length, "bytes", 34000);
  report("the same, as flash stores it", toTokens(await buildDriver()).length, "bytes");
  const asked = Object.keys(PARTS).filter(name => process.argv.includes(name));
  for (const name of asked.length ? asked : Object.keys(PARTS)) await PARTS[name]();
}

main().catch(error => {
  console.error(error.message);
  process.exitCode = 1;
});
