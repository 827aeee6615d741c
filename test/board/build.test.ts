import assert from "node:assert/strict";
import path from "node:path";
import { buildDriver, buildFirmware, drawGlass, drawSvg, loadPanel, loadProfile, VirtualBoard } from "../../board";
import { assemble } from "../../board/build/assemble";
import { buildApp } from "../../board/build/firmware";
import { literal } from "../../board/build/literal";
import { scratchFolder } from "../support/command";
import { connectedBoard } from "../support/scenario";

const program = (name, text, others = {}) => path.join(scratchFolder({ [name]: text, ...others }), name);

describe("the build", () => {
  it("gives one self-contained ASCII module of at most 16 KB", async () => {
    const driver = await buildDriver();
    assert.ok(driver.length <= 16384, `${driver.length} bytes`);
    assert.doesNotMatch(driver, /[^ -~]|require\(/);
  });

  it("sends only the profile's own panel", async () => {
    const files = await buildFirmware(loadProfile("pico", "sonoff-powr3-thr3"));
    assert.match(files["HT1621-profile"], /celsius/);
    assert.doesNotMatch(Object.values(files).join(), /degree|cell0_s1|Tasmota/);
  });

  it("reports, with file and line, each thing that Espruino lacks", async () => {
    const lacking = [
      ["const [a] = [1];", "destructuring"], ["Math.max(...[1]);", "spread"], ["function r(...x: number[]) { return x; }", "rest"],
      ["function d(x = 1) { return x; }", "default"], ["const c = { [a]: 1 };", "computed"], ["out: for (;;) break out;", "labels"],
      ["print(c?.[1]);", "optional chaining"], ["print(2 ** 3);", "\\*\\*"], ["async function s() {}", "async"], ["print(new Map());", "Map"],
      ["print(Array.from([1]));", "Array.from"], ["print(Math.trunc(1));", "Math.trunc"], ["print([1].lastIndexOf(1));", "lastIndexOf"],
      ["print(/a?/);", "regular expression"], ["class Oops extends Error {}", "subclasses"], ["late(); function late() {}", "hoist"],
      ["for (let i = 0; i < 2; i++) setTimeout(() => print(i), 1);", "last value"], ['const n: number = "1";', "not assignable"],
    ];
    const error = await buildApp(program("my app.ts", lacking.map(([code]) => code).join("\n"))).catch(thrown => thrown);
    lacking.forEach(([, what], line) => assert.match(error.message, new RegExp(`my app.ts:${line + 1}:\\d+: .*${what}`)));
  });

  it("checks plain JavaScript too, and calls of the driver", async () => {
    await assert.rejects(buildApp(program("a.js", "var x = 1;\nvar { y } = x;")), /a.js:2:5: Espruino has no destructuring/);
    await assert.rejects(buildApp(program("a.ts", 'import * as HT1621 from "HT1621";\nHT1621.connect({ cs: D1 });')), /a.ts:2:\d+: .*wr, data/s);
    await assert.rejects(buildApp("absent.ts"), /no such file/);
  });

  it("bundles a program's own files, and keeps its top-level names for the REPL", async () => {
    const app = program("main.ts", 'import { twice } from "./lib/twice";\nconst answer = twice(21), unit = "°C";', { "lib/twice.ts": "export const twice = (n: number) => 2 * n;" });
    assert.deepEqual((await VirtualBoard.start({ app })).run("[answer, unit]"), [42, "°C"]);
  });

  it("refuses assembly that the assembler would get wrong without a word", () => {
    assert.throws(() => assemble(`beq far\n${"nop\n".repeat(130)}far:\nbx lr`), /out of range/);
    assert.throws(() => assemble("mov r0, #At.Nothing"), /Unknown constant/);
  });
});

describe("a name from a panel file stays text", () => {
  const names = ['"});reset();//', "</text><script>&", "`${1}`\\", "toString"];
  const panel = { ...loadPanel("pdc-6x1"), name: "<b>\x1b[2J", icons: Object.fromEntries(names.map((name, com) => [name, [20, com]])) };

  it("in generated code", async () => {
    const board = await connectedBoard({ panel });
    for (const name of names) board.run(`lcd.icon(${literal(name)}, true)`);
    assert.deepEqual(board.icons(), names);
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
