// Plain JavaScript that Espruino runs must build.
import assert from "node:assert/strict";
import path from "node:path";
import { VirtualBoard } from "#board/index";
import { buildApp } from "#board/payload/firmware";
import { scratchFolder } from "../support/command";

const saved = (text, name = "app.js", others = {}) => path.join(scratchFolder({ [name]: text, ...others }), name);
const printedBy = async app => (await VirtualBoard.start({ app })).takeOutput().trim();

describe("plain JavaScript", () => {
  it("builds whatever its types, with a warning only for a wrong call of the driver", async () => {
    const { warnings } = await buildApp(saved(`var shown = "--"; shown = 21.5;
      print(new Date() - new Date(), "".padStart(2, 0));
      var HT1621 = require("HT1621"), lcd = new HT1621.Display(HT1621.connect(require("HT1621-profile").pins));
      lcd.batch(function () { setWatch(print, BTN, { repeat: 1 }); });
      lcd.prnt(1);
      lcd.print(1, { unit: 5 });`));
    assert.deepEqual(warnings.map(warning => /app.js:(\d)/.exec(warning)[1]), ["5", "6"]);
  });

  it("may declare a name twice, use octal, and supply or test for what Espruino lacks", async () => {
    assert.equal(await printedBy(saved(`function f() { return 1; } var first = f(); function f() { return 2; }
      let twice = 1; let twice = 2; var package = 010;
      Math.trunc = x => x | 0; Math.trunc(1.5); if (typeof Symbol != "undefined") Symbol();
      print(f(), twice, package, "\\1\\2\\3".length);`)), "2 2 8 3");
  });

  it("may leave out a semicolon, and use a global that it never declares", async () => {
    assert.equal(await printedBy(saved(`function count() { for (i = 0; i < 5; i++); }
      var turns = 0; for (let i = 0; i < 3; i++) { count(); if (i) turns++ else turns += 10 }
      { let E = 1; } print(turns, i, typeof E.sum);`)), "12 5 function");
  });

  it('keeps "jit" and "ram" first in their functions', async () => {
    const { files } = await buildApp(saved(`function sum(n) { "jit"; for (var i = 0; i < n; i++); }
      function edge(pin = D2) { "ram"; if (pin) { const t = now(); } function now() {} }`));
    assert.match(files[".bootcde"], /function sum\(\w\)\{"jit";.*function edge\(\w\)\{"ram";/);
  });

  it("has E.asm assembled, and is told the truth about what else the IDE does", async () => {
    assert.equal(await printedBy(saved('print(E.asm("int(int)", "adds r0, #1", `bx lr`)(41));')), "42");
    const refused = saved(
      'E.asm("void()", "fly r0");\nE.compiledC("int a;");\nrequire("https://example.invalid/m.min.js");',
    );
    await assert.rejects(
      buildApp(refused), /:1:1: E.asm: .*\n.*:2:1: .*online compiler.*\n.*:3:1: .*modules\/m.js, and require\("m"\)/,
    );
    assert.match((await buildApp(saved('function f() { "compiled"; }'))).warnings.join(), /:1:16: .*online compiler/);
  });

  it("is told what to write for a module in a folder, and when it is nested too deeply", async () => {
    await assert.rejects(buildApp(saved('require("a/b");', "app.js", { "a/b.js": "" })), /modules\/b.js.*"\.\/a\/b"/);
    await assert.rejects(
      buildApp(saved(`print(${"[".repeat(5000)}${"]".repeat(5000)});`)), /^\w+: \S.*nested too deeply to build[^\n]*$/,
    );
  });

  it("may take a built-in from a module, whose file needs no ending", async () => {
    const modules = { "modules/extras": "Math.trunc = x => x | 0;" };
    assert.equal(await printedBy(saved('require("extras"); print(Math.trunc(2.5));', "app.js", modules)), "2");
  });

  it("gets warnings for its modules, and can loop over a module's generator", async () => {
    const module = "exports.steps = function* () { yield 1; yield 2; };\nexports.whole = x => Math.trunc(x);";
    const app = saved(
      'let sum = 0; for (const step of require("Mine").steps()) sum += step; print(sum);',
      "app.js",
      { "modules/Mine.js": module },
    );
    assert.equal(await printedBy(app), "3");
    assert.match((await buildApp(app)).warnings.join(), /Mine.js:2:\d+: Espruino has no Math.trunc/);
  });
});

describe("TypeScript", () => {
  it("knows the names in Espruino's reference", async () => {
    const { warnings } = await buildApp(saved(`
      NRF.setAdvertising({}, { manufacturer: 0x0590, manufacturerData: [1, 2] });
      NRF.setServices({ 1: { 2: { onWrite: event => print(event.data) } } });
      NRF.updateServices({}); NRF.on("NFCon", () => {});
      NRF.requestDevice({}).then(device => device.gatt.connect());
      Graphics.createArrayBuffer(8, 8, 1).drawString(Math.wrap(5, 2)); Puck.IR([1]); setDeepSleep(1); H0.set();
      interface Heater { on?: boolean }
      const heater: Heater = {}, source = {};
      source.on("data", text => print(text, heater));`, "app.ts"));
    assert.deepEqual(warnings, []);
  });

  it("mentions --no-check when it refuses a type", async () => {
    await assert.rejects(buildApp(saved('const n: number = "";', "app.ts")), /not assignable[^]*--no-check/);
  });
});
