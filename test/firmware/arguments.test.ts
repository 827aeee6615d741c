import assert from "node:assert/strict";
import { assertRefused, bareBoard, connectedBoard, onBothBuses, pending, scenario } from "../support/scenario";
import { PINS, THREE_WIRES } from "../support/target";

const panel = change =>
  `(function (p) { ${change}; new HT1621.Display(chip, p); })(JSON.parse(JSON.stringify(profile.panel)))`;

const WRITES = [
  ...["-1", "32", "0.5", '"0"', "undefined", "NaN", "4294967296"].map(address =>
    [`chip.write(${address}, [1])`, /address must be .* 0 to 31/]),
  ...["[16]", "[-1]", "[1.5]", "[256]", "[1, NaN]", "[1, undefined]", '["x"]', "[1e-9]", "[Infinity]", "[]",
    "new Uint8Array([1, 16])", "new Uint8Array(33)", "new Uint8Array(300)", '"12"', "5", "undefined",
    "{ length: 1, 0: 1 }"]
    .map(nibbles => [`chip.write(0, ${nibbles})`, /nibbles must be .* 1 to 32 .* 0 to 15/]),
  ["chip.write(30, [1, 2, 3])", /nibbles must be .* 1 to 2 /],
];

const CALLS = [
  ["chip.read(32, 1)", /address/], ["chip.read(30, 3)", /count must be .* 1 to 2/], ["chip.read(0, 0)", /count/],
  ["chip.read(0)", /count/],
  ["chip.read(0, 1.5)", /count/], ["chip.modify(0, 1)", /fn must be a function/],
  ["chip.modify(-1, 1, n => n)", /address/],
  ["chip.command()", /code/], ["chip.command(256)", /code/], ["chip.command([1, 0xe0])", /TEST/],
  ["chip.command(0x2c)", /code/],
  ['chip.command("1")', /code/], ["chip.command([])", /number of codes/], ["chip.command(0x10)", /code/],
  ["chip.command(0xc0)", /code/],
  ["chip.configure()", /drive/], ['chip.configure({ bias: "1/4" })', /bias must be one of/],
  ["chip.configure({ commons: 1 })", /commons .* 2 to 4/],
  ["chip.configure({ comons: 2 })", /not comons/], ["chip.tone(3000)", /hz must be one of \[0,2000,4000\]/],
  ['chip.tone("2000")', /hz/],

  ["new HT1621.Display()", /chip must be/], ["new HT1621.Display(chip, null)", /panel/],
  ["new HT1621.Display(chip, {})", /panel/],
  [panel("p.bias = 3"), /panel.bias/], [panel("p.commons = 3"), /digits\[0\].a must be .*COM from 0 to 2/],
  [panel("p.digits[1].e = [1]"), /digits\[1\].e/],
  [panel("p.digits[1] = {}"), /digits\[1\] must have at least one segment/],
  [panel("p.digits[1].minus = [20, 0]"), /only the first digit/],
  [panel("p.digits[0].a = [32, 0]"), /SEG/],
  [panel("p.icons.x = p.digits[0].a"), /icons.x must be a position of its own/],
  [panel("p.rows = [[0, 0]]"), /panel.rows/], [panel("p.rows = [[6]]"), /panel.rows/],
  [panel("p.digits[0].colon = [20, 0]"), /colon/],
  ["lcd.print({})", /value must be a number or a string/], ["lcd.print([1])", /value/], ["lcd.print(true)", /value/],
  ["lcd.print(1, -1)", /decimals/], ["lcd.print(1, 1.5)", /decimals/], ['lcd.print(1, "2")', /options/],
  ["lcd.print(1, { row: 1 })", /row .* 0 to 0/],
  ['lcd.print(1, { align: "up" })', /align/], ["lcd.print(1, { zeros: 3 })", /zeros/],
  ["lcd.print(1, { decimal: 1 })", /not decimal/],
  ['lcd.icon("battery", true)', /name must be one of .*battery1/], ['lcd.icon("on", true)', /name/],
  ['lcd.icon("battery1")', /lit/],
  ['lcd.level("volume", 1)', /name/], ['lcd.level("battery", "2")', /n must be a number/],
  ['lcd.icon("battery1", true, 500)', /icon takes only/],
  ['lcd.icon("battery1", true, { blink: 500 })', /icon takes only/],
  ["lcd.blink(500, 2)", /blink takes only/], ['lcd.blink(500, "battery1")', /blink takes only/],
  ["lcd.field([0]).blink(500, true)", /blink takes only/],
  ["lcd.segments(6, 1)", /digit .* 0 to 5/], ["lcd.segments(0, 512)", /mask/], ['lcd.glyph("ab", 1)', /character/],
  ['lcd.glyph(".", 1)', /character/],
  ['lcd.glyph("a", 128)', /mask/], ["lcd.batch()", /fn/], ["lcd.scroll(5)", /text/],
  ['lcd.scroll("a\\x01")', /no glyph/],
  ['lcd.scroll("a", { interval: 0 })', /interval/], ['lcd.scroll("a", { done: 1 })', /done/], ["lcd.blink()", /ms/],
  ["lcd.blink(-5)", /ms/],
  ["lcd.blink(500, { digit: 2 })", /use lcd.field/], ["lcd.print(1, { unit: 5 })", /unit must be a string/],
  ['lcd.print(1, { unit: "ABCDEF" })', /unit must be shorter/],
  ["lcd.time(905)", /time must be an array/], ["lcd.time([9])", /two or three/],
  ['lcd.time([9, "5"])', /two or three numbers/],
  ["lcd.time([9, 5], { colon: 2 })", /colon/], ["lcd.time([9, 5], { row: 1 })", /row/],
  ["lcd.time([9, 5], 1)", /options/],
  ["lcd.point(0, true)", /digit 0 has no point.* 2, 3, 4/], ["lcd.point(2)", /lit/],
  ["lcd.colon(5, true)", /no colon or point/], ["lcd.point(6, true)", /digit .* 0 to 5/],
  ["lcd.field()", /digits must be an array/], ["lcd.field([1, 3])", /neighbours/],
  ["lcd.field([5, 6])", /digit .* 0 to 5/], ['lcd.field([0, 1]).print("ABC")', /too long/],
  ["lcd.field([0]).blink(1)", /ms/], ["chip.onDraw(5)", /listener/],

  ["new HT1621.Buzzer({})", /chip must be/],
  ["new HT1621.Buzzer(chip, { pin: profile.pins.cs })", /another pin than cs/],
  ["buzzer.beep(0)", /ms/], ["buzzer.beep(100, 440)", /hz/], ["buzzer.play([2000, 100])", /notes/],
  ["buzzer.play([[2000, 100], [2000, -1]])", /ms/],
  ["buzzer.play([], 5)", /done/],
  ["new HT1621.Watchdog()", /chip must be/], ["new HT1621.Watchdog(chip, { timeout: 4001 })", /timeout .* 1 to 4000/],
  ["new HT1621.Watchdog(chip, 2000)", /options/], ["new HT1621.Watchdog(chip, { healthy: true })", /healthy/],
  ["new HT1621.Watchdog(chip, { onTimeout: 1 })", /onTimeout/], ['new HT1621.Watchdog(chip, { mcu: "yes" })', /mcu/],
  ["new HT1621.TimeBase(5)", /chip must be/], ["new HT1621.TimeBase(chip).start(3, () => 0)", /hz must be one of/],
  ["new HT1621.TimeBase(chip).start(1)", /fn/],
];

describe("a wrong argument is refused before any pin moves", () => {
  scenario("by connect", async () => {
    const board = await bareBoard();
    for (const [values, message] of [
      ["", /pins.cs/], [`{ cs: ${PINS.cs}, wr: ${PINS.wr} }`, /pins.data must be a pin/],
      [`{ cs: ${PINS.cs}, wr: ${PINS.cs}, data: ${PINS.data} }`, /pins.wr must be another pin than cs/],
      [`{ ${THREE_WIRES}, rd: 200 }`, /pins.rd/], [`{ ${THREE_WIRES}, rd: "${PINS.rd}" }`, /pins.rd/],
      [`{ ${THREE_WIRES}, rd: null }`, /pins.rd/], [`{ ${THREE_WIRES}, clk: ${PINS.rd} }`, /not clk/],
      [`{ ${THREE_WIRES} }, { model: "HT1623" }`, /HT1623 is another chip.*model must be one of/],
      [`{ ${THREE_WIRES} }, { model: "HT1622" }`, /needs the module HT1622/],
      [`{ ${THREE_WIRES} }, { model: "HT1620" }`, /another chip/],
      [`{ ${THREE_WIRES} }, { model: "HT621" }`, /: model must be one of/],
      [`{ ${THREE_WIRES} }, { vdd: 5.5 }`, /vdd .* 2.4 to 5.2/], [`{ ${THREE_WIRES} }, { clock: 1 }`, /clock/],
      [`{ ${THREE_WIRES} }, { bus: "spi" }`, /bus/], [`{ ${THREE_WIRES} }, { refresh: 5 }`, /refresh/],
      [`{ ${THREE_WIRES} }, "CS1621"`, /options/],
    ]) assertRefused(board, `require("HT1621").connect(${values})`, message);
  });

  onBothBuses("by write, which loses nothing", async bus => {
    const board = await connectedBoard({ bus });
    board.run("lcd.print(123.5)");
    for (const [code, message] of WRITES) assertRefused(board, code, message);
    board.run("chip.write(20, [3]); chip.init()");
    assert.deepEqual(
      [board.text(), [...board.chip.ram.slice(19, 23)], board.run("chip.verify()")], ["  123.5", [0, 3, 0, 0], true],
    );
  });

  scenario("by every other method, which loses nothing", async () => {
    const board = await connectedBoard();
    board.run("lcd.print(123.5)");
    for (const [code, message] of CALLS) assertRefused(board, code, message);
    board.run("chip.init()");
    assert.deepEqual([board.text(), pending(board), board.toneHz], ["  123.5", 0, 0]);
  });

  scenario("by what needs RD or IRQ, on three wires", async () => {
    const board = await connectedBoard({ wires: 3 });
    for (const code of ["chip.read(0, 1)", "chip.modify(0, 1, n => n)", "chip.verify()"]) {
      assertRefused(board, code, /pins.rd/);
    }
    for (const code of ["new HT1621.TimeBase(chip)", "new HT1621.Watchdog(chip, { onTimeout: () => 0 })"]) {
      assertRefused(board, code, /pins.irq/);
    }
  });
});
