import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { buildFirmware, loadProfile, VirtualBoard } from "#board/index";
import { CALLS as FEATURE_CALLS } from "#board/driver/features";
import { ht1621, ROOT, scratchFolder } from "../support/command";
import { seeded } from "../support/random";
import { assertSameWhenSmall } from "../support/small";

const START = `var HT1621 = require("HT1621"), profile = require("HT1621-profile");
var chip = HT1621.connect(profile.pins, profile.options), lcd = new HT1621.Display(chip, profile.panel);\n`;
const THERMOMETER = path.join(ROOT, "test", "bench", "thermometer.ts");
const program = (code, others = {}) => path.join(scratchFolder({ "app.js": code, ...others }), "app.js");

const CALLS = [
  "lcd.print(N / 7)", 'lcd.print(N, { unit: "g" })', 'lcd.print("TOO LONG")', "lcd.print(N, { row: 4 })",
  "lcd.time([N, 5])", 'lcd.icon("battery2", N % 2)',
  'lcd.icon("nothing", true)', 'lcd.level("battery", N)', "lcd.clear()", "lcd.fill()", "lcd.point(N % 6, true)",
  "lcd.colon(3, true)", "lcd.segments(1, N)",
  'lcd.glyph("~", N + 1)', "lcd.rows().length", "lcd.field([1, 2]).print(N)", "lcd.field([4]).blink(500)",
  'lcd.scroll("HELLO", { interval: 500 })', "lcd.blink(500)",
  'lcd.blinkIcon("battery1", 500)', "lcd.stop()", "lcd.batch(() => lcd.print(N))", "chip.write(N, [1, 2])", '"" + chip.read(0, 4)',
  "chip.modify(0, 1, n => n ^ 1)", "chip.verify()",
  "chip.command(HT1621.CMD.LCD_OFF)", "chip.configure({ commons: 3 })", "chip.tone(N)", "chip.sleep()", "chip.wake()",
  "chip.init()", "chip.close()",
  "chip.onDraw(what => print(what))", "chip.repairs", "chip.busKind", "new HT1621.Buzzer(chip).beep(500)",
  "new HT1621.Watchdog(chip).start()",
  "new HT1621.TimeBase(chip).stop()", "new HT1621.Display(chip).print(N)",
  "HT1621.connect(profile.pins, { vdd: N }).busKind",
];

describe("a small build", function () {
  this.timeout(600_000);

  it("of a thermometer has no call that it does not make, and no compiler", async () => {
    const { modules, leftOut, reasons } = await assertSameWhenSmall(THERMOMETER);
    assert.deepEqual([leftOut, reasons], [FEATURE_CALLS, []]);
    assert.doesNotMatch(modules.HT1621, /panel\.digits|shiftOut|RP2040/);
  });

  it("of two glasses has no compiler and one bus, however the program names the second", async () => {
    const example = path.join(ROOT, "docs", "examples", "two-glasses");
    const sameName = program(`var HT1621 = require("HT1621"), speed = require("HT1621-profile").displays.speed;
      new HT1621.Display(HT1621.connect(speed.pins, speed.options), speed.panel).print(5);`);
    for (const app of [`${example}.ts`, sameName]) {
      const { modules, reasons } = await assertSameWhenSmall(app, loadProfile(`${example}.json`));
      assert.deepEqual(reasons, []);
      assert.doesNotMatch(modules.HT1621, /panel\.digits|shiftOut/);
    }
  });

  it("of each example does what the whole one does", async () => {
    const folder = path.join(ROOT, "docs", "examples");
    for (const name of fs.readdirSync(folder).filter(each => each.endsWith(".ts"))) {
      const own = path.join(folder, name.replace(/ts$/, "json"));
      await assertSameWhenSmall(path.join(folder, name), loadProfile(fs.existsSync(own) ? own : "pico"));
    }
  });

  it("of seeded random programs gives the same results, errors and RAM", async () => {
    for (let seed = 12; seed--; ) {
      const random = seeded(seed);
      const shipped = loadProfile(["mdbt42q", "esp32", "rp2040"][seed % 3]);
      const profile = {
        ...shipped, pins: { ...shipped.pins, rd: "D4", irq: "D5" }, options: { refresh: random.pick([undefined, 500]) },
      };
      const calls = Array.from({ length: 7 }, () => random.pick(CALLS).replaceAll(
        "N", (_, at, call) => (/\w/.test(call[at - 1]) ? "N" : String(random.between(0, 40))),
      ));
      const { printed, leftOut } = await assertSameWhenSmall(
        program(
          START + calls.map(call => `try { print(${call}); } catch (error) { print(error.message); }`).join("\n"),
        ),
        profile,
      );
      assert.ok(printed.split("\n").length > 7 && leftOut.length > 15, `seed ${seed}`);
    }
  });

  for (const [way, code, reason, others] of [
    ["a name that is taken apart", "const { fill } = lcd; fill();"],
    ["a computed name", 'lcd["fi" + "ll"]();', /computed name.*app.js:3/],
    ["a computed name in a callback", '[lcd].forEach(each => each[["fi", "ll"].join("")]());', /computed name/],
    [
      "a computed name on what a function returns",
      'function get() { return { a: lcd }; } var k = "a", m = "fi"; get()[k][m + "ll"]();', /computed name/,
    ],
    ["the global object", 'global["l" + "cd"]["fi" + "ll"]();', /computed name/],
    [
      "its own method", 'lcd.go = function (name) { var self = this; self[name + "ll"](); }; lcd.go("fi");',
      /computed name/,
    ],
    [
      "a property that starts as a number",
      'var menu = { at: 0, go() { lcd[this.at](); } }; menu["a" + "t"] = "fi" + "ll"; menu.go();', /computed name/,
    ],
    [
      "a length that is no number", 'var odd = { length: "fi" + "ll" }; [lcd].forEach(each => each[odd.length]());',
      /computed name/,
    ],
    ["an object's values", 'Object.values({ main: lcd }).forEach(each => each["fi" + "ll"]());', /computed name/],
    [
      "a property that it defines", 'Object.defineProperty({}, "main", { value: lcd }).main["fi" + "ll"]();',
      /computed name/,
    ],
    ["names that it makes global", "Object.assign(global, HT1621); new Buzzer(chip).beep();", /become globals/],
    ["text in pieces", 'function soon(code) { setTimeout(code, 1); } soon("lcd." + "fi" + "ll()");', /text/],
    ["whole calls in text", 'function soon(code) { setTimeout(code, 1); } soon("lcd.fill()");', /text.*app.js:3/],
    ["an array that it fills", 'var all = new Array(2).fill(lcd); all[1]["CLEAR".toLowerCase()]();', /computed name/],
    [
      "a name that comes from JSON",
      "class Menu { constructor(d) { this.d = d; this.action = 0; } go() { this.d[this.action](); } }" +
      'var menu = new Menu(lcd); Object.assign(menu, JSON.parse(atob("eyJhY3Rpb24iOiJmaWxsIn0="))); menu.go();',
      /computed name/,
    ],
    ["a variable that starts as something else", 'var it = []; it = lcd; it["fi" + "ll"]();', /another type|computed/],
    ["a variable that starts empty", 'var it = {}; it = lcd; it["fi" + "ll"]();', /another type|computed/],
    ["a variable that is not declared", 'it = lcd; it["fi" + "ll"]();', /computed name/],
    ["an exception", 'try { throw lcd; } catch (it) { it["fi" + "ll"](); }', /computed name/],
    ["its arguments", 'function go() { arguments[0]["fi" + "ll"](); } go(lcd);', /computed name/],
    ["a computed name that is taken apart", 'const { ["fi" + "ll"]: go } = lcd; go();', /computed name/],
    ["a name that is taken apart later", "var fill; ({ fill } = lcd); fill();"],
    [
      "a module that indexes a global", 'require("mine").go("fi");', /computed name.*mine.js:1/,
      { "modules/mine.js": 'exports.go = name => lcd[name + "ll"]();' },
    ],
    [
      "a subclass", 'class Mine extends HT1621.Display { go(n) { this[n + "ll"](); } } new Mine(chip).go("fi");',
      /computed name/,
    ],
    ["a list of its members", 'for (var name in lcd) if (name.length == 4) print(name);', /listed/],
    ["eval", 'eval("lcd.fi" + "ll()");', /eval/],
    ["a text that reaches it through global", 'var command = "global.lcd.fill()";', /looks like code/],
    ["a timer's text", 'setTimeout("lcd.fill()", 1);', /text/],
    [
      "a module that uses a global", 'require("mine").go();', undefined,
      { "modules/mine.js": "exports.go = () => lcd.fill();" },
    ],
    [
      "a module that hands it on", 'print(typeof require("mine")["Buz" + "zer"]);', /computed name/,
      { "modules/mine.js": 'module.exports = require("HT1621");' },
    ],
    [
      "a module that is only on the board", 'try { require("theirs"); } catch (error) {}',
      /"theirs" is only on the board/,
    ],
    ["a panel of its own", "new HT1621.Display(chip).print(1);", /panel compiler/],
    [
      "a changed panel", "var mine = profile.panel; mine.digits.reverse(); new HT1621.Display(chip, mine).print(1);",
      /panel compiler/,
    ],
    ["its class", "new lcd.constructor(chip).print(1);", /panel compiler/],
    [
      "changed options",
      'profile.options.bus = "portable"; print(HT1621.connect(profile.pins, profile.options).busKind);', /both buses/,
    ],
    ["options that are declared again", 'var o = profile.options; var o = { refresh: 500 }; HT1621.connect(profile.pins, o);', /refresh|both buses/],
    ["a module's name that is declared again", 'var m = require("Storage"); var m = [lcd][0]; m["fi" + "ll"]();', /computed name|another type/],
    ["pins of its own", "HT1621.connect({ cs: D3 });", /both buses/],
  ]) {
    it(`does the same for a program that reaches the driver through ${way}`, async () => {
      const { reasons, printed } = await assertSameWhenSmall(program(START + code, others), undefined, 250);
      assert.match(reasons.join(), reason ?? /^$/);
      assert.doesNotMatch(printed, /not a function/);
    });
  }

  it("is not put off by arrays, settings and fields in a class", async () => {
    const { leftOut } = await assertSameWhenSmall(program(`${START}
      const settings = { target: 20, ...require("Storage").readJSON("settings", true) }, keys = ["target"];
      class Menu {
        constructor() { this.value = lcd.field([3, 4, 5]); this.index = 0; }
        get key() { return keys[this.index]; }
        draw() { this.value.print(settings[this.key]); }
      }
      new Menu().draw();`), undefined, 0);
    assert.ok(leftOut.includes("scroll"));
  });

  for (const [what, code, reason] of [
    [
      "a class that takes the display and indexes texts",
      "class Menu { constructor(private lcd: HT1621.Display, private items: string[]) {} " +
      'show(i: number) { this.lcd.print(this.items[i]); } } new Menu(lcd, ["A", "b"]).show(0);',
    ],
    ["a spread", "const parts: [number, number] = [2026, 0]; lcd.print(new Date(...parts).getFullYear());"],
    [
      "a table of its own", "const pages = { a: () => lcd.print(1), b: () => lcd.print(2) };\n" +
      'for (const name of ["a", "b"] as const) pages[name]();',
    ],
    [
      "settings from Storage, and a Date, by computed names",
      'const settings = { hour: 7, ...require("Storage").readJSON("a", true) }, held: any = lcd, key: string = "hour";\n' +
      'held.print(settings[key] + (new Date() as any)["get" + "Hours"]());',
    ],
    ["a cast", '(lcd as unknown as Record<string, () => void>)["fi" + "ll"]();', /whole driver.*app.ts:5/],
    [
      "a type parameter", 'function go<T>(it: T, name: keyof T) { (it[name] as () => void)(); }\n' +
      'go(lcd, ("fi" + "ll") as never);', /whole driver.*app.ts:5/,
    ],
  ]) {
    it(`in TypeScript is ${reason ? "whole" : "small"} for ${what}`, async () => {
      const start = fs.readFileSync(THERMOMETER, "utf8").split("\n").filter(line => /^(import|const)/.test(line));
      const file = path.join(scratchFolder({ "app.ts": [...start, code].join("\n") }), "app.ts");
      const { reasons, leftOut } = await assertSameWhenSmall(file, undefined, 0);
      assert.match(reasons.join(), reason ?? /^$/);
      assert.deepEqual(leftOut, reason ? [] : FEATURE_CALLS);
    });
  }

  it("refuses at the REPL an option that it has not been built for", async () => {
    const board = await VirtualBoard.start({ app: THERMOMETER, small: true });
    for (const options of ["{ refresh: 1000 }", '{ clock: "xtal" }', "{ colour: 1 }"]) {
      assert.throws(() => board.run(`HT1621.connect(profile.pins, ${options})`), /(refresh|clock|colour) must be the prof/);
    }
    assert.equal(board.run("HT1621.connect(profile.pins, profile.options).busKind"), "thumb");
  });

  it("of the timer app runs, and says so if the pins are not those that it was built for", async () => {
    const files = await buildFirmware(loadProfile("pico"), undefined, { small: true });
    const [plain, negated] = [[], ["B13"]].map(negatedPins => VirtualBoard.blank({ negatedPins }));
    for (const board of [plain, negated]) {
      board.store(files);
      board.resetMcu();
      board.advance(3550);
    }
    assert.equal(plain.text(), "    2.5");
    assert.match(negated.takeOutput(), /small build is for another board/);
  });
});

describe("ht1621 build", () => {
  const build = (...values) => ht1621(["build", ...values], { cwd: scratchFolder() });

  it("ends with the Storage used, and the calls that are left out", async () => {
    assert.match((await build("--board", "mdbt42q")).output, /\.bootcde"\nThese files are text.* takes 3\d{4} bytes.\nStorage: 3\d{4} of 40960 bytes used.\n$/);
    assert.match(
      (await build(THERMOMETER, "--small", "--board", "pixljs")).output,
      /Left out of the small build: write, .*CMD.\nThese files.*\nStorage: \d+ of 36864/,
    );
  });

  it("goes small where the whole driver does not suit the board, and says when nothing fits", async () => {
    const bulky = bytes => program(`${START}var text = "${"x".repeat(bytes)}";`);
    assert.match(
      (await build(bulky(9000), "--board", "pixljs")).output,
      /small build, since the whole driver would need \d+ bytes/,
    );
    assert.match((await build(bulky(30_000), "--board", "pixljs")).output, /does not fit the pixljs/);
    assert.match((await build(THERMOMETER, "--board", "esp8266")).output, /small build, since .* 1600 variables/);
    const paged = program(`${START}require("HT1621-pages").start(lcd, [() => lcd.print(1)]);`);
    assert.match((await build(paged, "--board", "esp8266")).output, /Warning: HT1621-pages takes more stack/);
    assert.doesNotMatch((await build("--board", "esp8266", "--no-small")).output, /small build/);
  });

  it("has a module of one script run when it is required, as when it is flashed", async () => {
    const app = program(`${START}global.glass = lcd; if (getTime() < 0) require("noisy"); require("banner").go(require("ma").v());`, {
      "modules/banner.js": "var glass = global.glass; exports.go = value => glass.print(value);",
      "modules/noisy.js": 'print("noisy");',
      "modules/ma.js": 'exports.v = () => require("mb").w(); exports.k = 3;',
      "modules/mb.js": 'var a = require("ma"); exports.w = () => a.k + 1;',
    });
    const file = path.join(path.dirname(app), "all.js");
    await build(app, "--one-file", file, "--board", "mdbt42q");
    const board = VirtualBoard.blank({ profile: "mdbt42q" });
    board.run(`${fs.readFileSync(file, "utf8")};0`);
    assert.deepEqual([board.text(), board.takeOutput()], ["     4", ""]);
  });

  it("warns that mcu: true does nothing on an ESP8266", async () => {
    const app = program(`${START}new HT1621.Watchdog(chip, { mcu: true }).start();`);
    assert.match((await build(app, "--board", "esp8266", "--no-small")).output, /Warning: mcu: true does nothing/);
    assert.doesNotMatch((await build(app, "--board", "esp32")).output, /Warning/);
  });

  it("writes one script, which runs by itself and gives the Web IDE no module to fetch", async () => {
    const app = program(`${START}var _h = 1; lcd.print(require("outer").value);`, {
      "modules/outer.js": 'exports.value = require("inner") + 1;', "modules/inner.js": "module.exports = 41;",
    });
    const file = path.join(path.dirname(app), "all.js");
    assert.equal((await build(app, "--one-file", file, "--board", "mdbt42q")).code, 0);
    const board = VirtualBoard.blank({ profile: "mdbt42q" });
    for (const line of fs.readFileSync(file, "utf8").split("\n")) board.run(`${line};0`);
    assert.equal(board.text(), "    42");
    assert.doesNotMatch(fs.readFileSync(file, "utf8"), /require\("/);
  });
});
