import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { buildDriver, buildFirmware, drawGlass, drawSvg, loadPanel, loadProfile, VirtualBoard } from "#board/index";
import { assemble } from "#board/program/assemble";
import { buildApp, withDriverTokenised } from "#board/payload/firmware";
import { CALLS } from "#board/driver/features";
import { checkMarks } from "#board/driver/source/marks";
import { joinSmall } from "#board/driver/join";
import { prebuilt } from "#board/driver/prebuilt";
import { literal } from "#board/espruino/literal";
import { checkOutput } from "#board/espruino/syntax";
import { storageBytes } from "#board/espruino/room";
import { ROOT, scratchFolder } from "../support/command";
import { REPEATED_CALLS } from "../support/calls";
import { EVERY_CALL } from "../support/memory";
import { connectedBoard } from "../support/scenario";

const program = (name, text, others = {}) => path.join(scratchFolder({ [name]: text, ...others }), name);

describe("the build", () => {
  it("gives one self-contained ASCII module", async () => {
    assert.doesNotMatch(await buildDriver(), /[^\n -~]|require\(|compile:/);
  });

  it("has no call that the sweeps of memory and stack leave out", () => {
    assert.deepEqual(CALLS.filter(name => !EVERY_CALL.some(call => new RegExp(`\\.${name}[(.]`).test(call))), []);
    assert.deepEqual(Object.keys(REPEATED_CALLS).sort(), [...CALLS, "print", "pages"].sort());
  });

  it("fails on a mark that would have no effect", () => {
    const check = text => checkMarks(ts.createSourceFile("a.ts", text, ts.ScriptTarget.ES2022, true));
    check("/** Why. @cached */ function f() {\n/** @inline */ function g() {} }");
    for (const text of [
      "/** @inline. */ function f() {}", "/** @inlined */ function f() {}", "/** @inline */ const f = () => 1;",
      "/** @cached @inline */ function f() {}", "function f() { /** @resident */ function g() {} }",
    ]) {
      assert.throws(() => check(text), /a.ts:1: @\w+ has no effect/, text);
    }
  });

  it("leaves the words of a message alone", async () => {
    const parts = JSON.parse(prebuilt("HT1621/parts.json"));
    const words = "undefined or null, BUILD, module.exports = f.bind(null, 1)";
    parts.modules["checks/check"] = parts.modules["checks/check"].replace("a pin of this board", words);
    assert.ok((await joinSmall(parts, { start: "one-glass", kept: new Set(), panels: [], checkedOptions: [] }, {})).code.includes(words));
  });

  it("fits the timer app and any shipped panel into the 36 KB of a Pixl.js, as they are flashed", async () => {
    for (const name of fs.readdirSync(path.join(ROOT, "board", "panels"))) {
      const flashed = withDriverTokenised(await buildFirmware(loadProfile("pixljs", path.parse(name).name)));
      assert.ok(storageBytes(flashed) <= 36 * 1024, name);
    }
  });

  it("sends only the profile's own panel", async () => {
    const files = await buildFirmware(loadProfile("pico", "sonoff-powr3-thr3"));
    assert.match(files["HT1621-profile"], /celsius/);
    assert.doesNotMatch(Object.values(files).join(), /degree|cell0_s1|Tasmota/);
  });

  it("reports, with file and line, each thing that cannot be lowered", async () => {
    const lacking = [
      ["print(new Map());", "Map"], ["print(Array.from([1]));", "Array.from"], ["print(Math.trunc(1));", "Math.trunc"],
      ["print([1].lastIndexOf(1));", "lastIndexOf"],
      ["print(/a?/);", "regular expression"], ["class Many extends Array {}", "subclasses"], ["await 1;", "top level"],
      ["print(1n);", "BigInt"],
      ["function first() { return () => arguments[0]; }", "rest parameter"],
      ['const n: number = "1";', "not assignable"],
    ];
    const error = await buildApp(program("my app.ts", lacking.map(([code]) => code).join("\n")))
      .catch(thrown => thrown);
    lacking.forEach(([, what], line) =>
      assert.match(error.message, new RegExp(`my app.ts:${line + 1}:\\d+: .*${what}`)));
  });

  it("warns of built-ins that Espruino runs differently", async () => {
    const { warnings } = await buildApp(program(
      "a.ts",
      'print((1.5).toFixed(1));\nprint("a b".split(" ", 1));\nconst own = { toFixed: () => 1 };\nown.toFixed();',
    ));
    assert.deepEqual(
      warnings.map(warning => /a.ts:(\d).*?(toFixed|split)/.exec(warning).slice(1)), [["1", "toFixed"], ["2", "split"]],
    );
  });

  it("checks its own output, and emits no helper that goes unused", async () => {
    for (const code of [
      "f(...a)", "var { a } = b", "a: for (;;);", "a ** b", "a?.b", "({ [a]: 1 })", "switch (a) { default: case 1: }",
    ]) {
      assert.throws(() => checkOutput(code), /cannot run/, code);
    }
    assert.equal((await buildApp(program("a.ts", "const [a] = [1];"))).files[".bootcde"], "var a=[1][0];");
  });

  it("checks plain JavaScript too, and calls of the driver", async () => {
    await assert.rejects(buildApp(program("a.js", "var x = 1;\nvar y = new Set();")), /a.js:2:13: Espruino has no Set/);
    await assert.rejects(
      buildApp(program("a.ts", 'import * as HT1621 from "HT1621";\nHT1621.connect({ cs: D1 });')),
      /a.ts:2:\d+: .*wr, data/s,
    );
    await assert.rejects(buildApp("absent.ts"), /no such file/);
  });

  it("takes everyday Espruino code, which starts on the virtual board", async () => {
    const board = await VirtualBoard.start({ app: program("a.ts", `import * as Storage from "Storage";
      const wire = new OneWire(A1), bus = new I2C(), spi = new SPI();
      bus.setup({ scl: B6, sda: B7 }); bus.writeTo(0x76, [1, 2]); spi.setup({ sck: A5, mosi: A7 }); spi.send([1], A4);
      wire.reset();
      LED1.write(1); digitalPulse(A0, 1, 10); analogWrite(A6, analogRead(A0)); Serial1.setup(9600);
      Serial1.on("data", (text: string) => print(text));
      class Base { value() { return 1; } }
      class Derived extends Base { value() { return 2; } }
      const sum = (more: number) => more + new Derived().value() + bus.readFrom(0x76, 2).length;
      setTimeout((more: number) => Storage.writeJSON("sum", sum(more)), 10, 5);`) });
    board.advance(50);
    assert.deepEqual([board.takeOutput(), board.storage.get("sum")], ["", "9"]);
  });

  it("stores the modules from modules/ that a program needs, and those that they need", async () => {
    const { files, boardModules } = await buildApp(program("a.js", 'require("outer"); require("Storage");', {
      "modules/outer.js": 'const { x } = require("inner"); require("elsewhere");',
      "modules/inner.min.js": "exports.x=1", "modules/unused.js": "",
    }));
    assert.deepEqual([Object.keys(files).sort(), boardModules.sort()], [
      [".bootcde", "inner", "outer"], ["Storage", "elsewhere"],
    ]);
  });

  it("gives a profile whose panel reads as its data, and is compiled again once it is changed", async () => {
    const board = await connectedBoard({ panel: "sonoff-powr3-thr3" });
    const { bias, commons, digits, rows, icons } = board.profile.panel;
    assert.deepEqual(board.run("profile.panel"), { bias, commons, digits, rows, icons });
    board.run("var mine = profile.panel; mine.rows.reverse(); new HT1621.Display(chip, mine).print(7)");
    assert.deepEqual([board.text(0), board.text(1)], ["    ", "   7"]);
  });

  it("bundles a program's own files, and keeps its top-level names for the REPL", async () => {
    const app = program("main.ts", 'import { twice } from "./lib/twice";\nconst answer = twice(21), unit = "°C";', {
      "lib/twice.ts": "export const twice = (n: number) => 2 * n;",
    });
    assert.deepEqual((await VirtualBoard.start({ app })).run("[answer, unit]"), [42, "°C"]);
  });

  it("refuses assembly that the assembler would get wrong without a word", () => {
    assert.throws(() => assemble(`beq far\n${"nop\n".repeat(130)}far:\nbx lr`), /out of range/);
    assert.throws(() => assemble("mov r0, #At.Nothing"), /Unknown constant/);
  });
});

describe("a name from a panel file stays text", () => {
  const names = ['"});reset();//', "</text><script>&", "`${1}`\\", "toString"];
  const panel = {
    ...loadPanel("pdc-6x1"), name: "<b>\x1b[2J", icons: Object.fromEntries(names.map((name, com) => [name, [20, com]])),
  };

  it("in generated code", async () => {
    const board = await connectedBoard({ panel });
    for (const name of names) board.run(`lcd.icon(${literal(name)}, true)`);
    assert.deepEqual(board.icons(), names);
  });

  it("in generated code, with a quote before a word", async () => {
    const board = await connectedBoard({ panel: { ...panel, icons: { '3"disk': [20, 0] } } });
    assert.deepEqual(board.run("Object.keys(profile.panel.icons)"), ['3"disk']);
  });

  it("in SVG and in the terminal", () => {
    const ram = new Uint8Array(32).fill(15);
    const tags = new Set(drawSvg(panel, ram).match(/<\/?\w*/g).map(tag => tag.replace(/\W/g, "")));
    assert.deepEqual([...tags].sort(), ["circle", "g", "path", "rect", "svg", "text", "title"]);
    assert.ok(!drawSvg(panel, ram).includes("\x1b"));
    assert.ok(!drawGlass({ ...panel, icons: { "\x1b[2J": [0, 0] } }, ram).join().includes("\x1b"));
  });
});

describe("the terminal drawing", () => {
  it("shows segments, a colon and only the lit icons", async () => {
    const board = await connectedBoard({ panel: "4digit-degree" });
    board.run('lcd.print("12:3"); lcd.icon("degree", true)');
    assert.deepEqual(drawGlass(board.profile.panel, board.visibleRam()).slice(1, -1), [
      "│         ━━━    ━━━           │",
      "│     ┃      ┃●     ┃          │",
      "│         ━━━    ━━━           │",
      "│     ┃  ┃          ┃          │",
      "│         ━━━ ●  ━━━           │",
      "│ degree                       │",
    ]);
    board.run("lcd.clear()");
    assert.doesNotMatch(drawGlass(board.profile.panel, board.visibleRam()).join(), /degree|━|●/);
  });

  it("fits each shipped panel into a narrow terminal", () => {
    for (const name of ["cbs084a00-cs1621", "panasonic-sc-hc20-14seg", "sonoff-powr3-thr3"]) {
      const widths = drawGlass(loadPanel(name), new Uint8Array(32).fill(15), { columns: 40 }).map(line => line.length);
      assert.ok(widths.every(width => width === widths[0] && width <= 40), name);
    }
  });
});
