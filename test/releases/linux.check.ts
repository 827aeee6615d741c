// `make test-releases`: Linux builds of released Espruino must do what the stubs do.
// $ESPRUINO_LINUX lists their paths, as $PATH does.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { buildFirmware, loadProfile, VirtualBoard } from "#board/index";
import { buildModules, withDriverTokenised } from "#board/payload/firmware";
import { literal } from "#board/espruino/literal";
import { storageWrites } from "#board/espruino/storage";
import { execute, ROOT, scratchFolder } from "../support/command";
import { CORPUS, corpusFile, printedByNode, printedIn } from "../support/corpus";
import { EVERY_CALL } from "../support/memory";

const BUILDS = process.env.ESPRUINO_LINUX?.split(path.delimiter) ?? [];
if (!BUILDS.length) {
  throw new Error(
    `Set ESPRUINO_LINUX to the paths of Linux builds of Espruino, with "${path.delimiter}" between them.`,
  );
}

const profileWith = panel => ({
  ...loadProfile("rp2040", panel),
  pins: { cs: "D1", wr: "D2", data: "D3", rd: "D4", irq: "D5" },
  options: { bus: "portable" },
});

/** A Linux build has no wires, so a chip in JavaScript takes the place of its pin functions. */
const CHIP = `var RAM = new Uint8Array(32), WIRE = { levels: [], bits: "", reads: 0, out: 1 };
  function drive(pin, level) {
    var rose = level && !WIRE.levels[pin], fell = !level && WIRE.levels[pin];
    WIRE.levels[pin] = level;
    if (pin == 1 && fell) { WIRE.bits = ""; WIRE.reads = 0; }
    if (WIRE.levels[1]) return;
    var address = parseInt(WIRE.bits.substr(3, 6), 2), count = WIRE.bits.length - 9;
    if (pin == 4 && fell) { WIRE.out = RAM[address + (WIRE.reads >> 2)] >> (WIRE.reads & 3) & 1; WIRE.reads++; }
    if (pin != 2 || !rose) return;
    if (count >= 0 && WIRE.bits.startsWith("101")) {
      var at = address + (count >> 2);
      RAM[at] = RAM[at] & ~(1 << (count & 3)) | WIRE.levels[3] << (count & 3);
    }
    WIRE.bits += WIRE.levels[3];
  }
  global.digitalWrite = function (pins, value) {
    [].concat(pins).reverse().forEach((pin, bit) => drive(pin | 0, value >> bit & 1));
  };
  global.shiftOut = function (pins, options, wave) {
    for (var i = 0; i < wave.length; i++) digitalWrite(pins.slice(-3), wave[i]);
  };
  global.digitalRead = () => WIRE.out;
  global.pinMode = global.clearWatch = () => 0;
  global.setWatch = () => 1;`;

async function runOn(build, files, script) {
  const cwd = scratchFolder({
    "store.js": storageWrites(files).map(({ code }) => `${code};`).join("\n"), "run.js": script,
  });
  await execute(build, ["store.js"], { cwd });
  return (await execute(build, ["run.js"], { cwd })).output;
}

/** A declaration as an expression, which sets globals and gives nothing. */
const declaring = call => `eval(${literal(call.replace(/^var |(?<=\), )(?=\w+ =)/g, "global."))}) && ""`;

/** Code that prints what a call gives or throws. Numbers, strings and flags count. */
const attempt = call => `(function (outcome) { return typeof outcome == "object" ? "" : "" + outcome; })((function () {
  try { return ${call.startsWith("var ") ? declaring(call) : call}; }
  catch (error) { return error.message.split("\\xB0").join("*"); } })())`;

const FORMS = { "as text": files => files, "as flashed": withDriverTokenised };

for (const build of BUILDS) {
  describe(path.basename(build), () => {
    for (const panel of ["pdc-6x1", "voltmeter-3-and-a-half", "car-radio-mc362"]) {
      it(`gives the stubs' results and RAM for every call, on ${panel}`, async () => {
        const profile = profileWith(panel);
        const calls = panel === "pdc-6x1"
          ? EVERY_CALL
          : EVERY_CALL.filter(call => call !== "lcd = new HT1621.Display(chip)");
        const board = await VirtualBoard.start({ profile });
        const hasRam = call => !call.includes("require");
        const expected = calls.map(call => `> ${board.run(attempt(call))} ${hasRam(call) ? board.chip.ram : ""}`);
        const script = calls
          .map(call => `print("> " + ${attempt(call)} + " " + ${hasRam(call) ? "RAM.join()" : '""'});`)
          .join("\n");
        for (const [form, store] of Object.entries(FORMS)) {
          const output = await runOn(build, store(buildModules(profile)), `${CHIP}${script}quit();`);
          assert.deepEqual({ [form]: printedIn(output) }, { [form]: expected });
        }
      });
    }

    for (const small of [false, true]) {
      it(`runs the ${small ? "small" : "whole"} app as the stubs do`, async () => {
        const profile = profileWith("pdc-6x1");
        const { ".bootcde": app, ...modules } = withDriverTokenised(await buildFirmware(profile, undefined, { small }));
        const output = await runOn(build, modules, `${CHIP}${app}
          setInterval(() => {
            if (app.progress >= 27) { print("> " + app.progress + " " + RAM.join()); quit(); }
          }, 5);`);
        assert.doesNotMatch(output, /Uncaught/);
        const [[, ticks, ram], ...rest] = printedIn(output).map(line => line.split(" "));
        const board = await VirtualBoard.start({ profile, app: true });
        while (board.run("app.progress") < Number(ticks)) board.advance(10);
        assert.deepEqual([ram, rest.filter(([word]) => word !== ">")], [board.chip.ram.join(), []]);
      });
    }

    it("runs the ready-made module of a PDC-6X1 as the stubs do", async () => {
      const files = { "pdc-6x1": fs.readFileSync(path.join(ROOT, "modules", "pdc-6x1.js"), "utf8") };
      const program = `var lcd = require("pdc-6x1").connect({ cs: D1, wr: D2, data: D3 });
        lcd.print(88); lcd.clear(); lcd.icon("battery1", true); lcd.print(-1.5, { unit: "\\xC2\\xB0C" });`;
      const board = VirtualBoard.blank({ profile: profileWith("pdc-6x1") });
      board.store(files);
      board.run(program);
      assert.equal(board.text(), " -1.5°C");
      const output = await runOn(build, files, `${CHIP}${program} print("> " + RAM.join()); quit();`);
      assert.deepEqual(printedIn(output), [`> ${board.chip.ram.join()}`]);
    });

    it("prints a degree sign from a string that is marked as Unicode", async () => {
      const profile = profileWith("pdc-6x1");
      const start = 'var HT1621 = require("HT1621"), profile = require("HT1621-profile"), ' +
        "lcd = new HT1621.Display(HT1621.connect(profile.pins, profile.options), profile.panel);";
      const board = await VirtualBoard.start({ profile });
      board.run(`${start} lcd.print("21\\xB0C")`);
      const printing = text => `lcd.clear(); lcd.print("${text}"); print("> " + RAM.join());`;
      const output = await runOn(build, buildModules(profile), `${CHIP}${start}${printing("21°C")}${printing("21\\u00B0C")}quit();`);
      assert.deepEqual(printedIn(output), [`> ${board.chip.ram.join()}`, `> ${board.chip.ram.join()}`]);
    });

    for (const name of Object.keys(CORPUS)) {
      it(`prints what Node prints: ${name}`, async () => {
        const { ".bootcde": program } = await buildFirmware(profileWith("pdc-6x1"), corpusFile(name));
        assert.deepEqual(printedIn(await runOn(build, {}, program)), await printedByNode(name));
      });
    }
  });
}
