// The routes of docs/web-ide.md, through the espruino CLI, whose module loader and settings are the Web IDE's own.
import assert from "node:assert/strict";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { EmulatedBoard, loadPanel, loadProfile } from "#board/index";
import { shippedPanels } from "#board/config/panel";
import { execute, ROOT, scratchFolder } from "../support/command";
import { onPort } from "../support/port";
import { waitFor } from "../support/scenario";
import { TARGET, THREE_WIRES } from "../support/target";

const CLI = require.resolve("espruino/bin/espruino-cli.js");
const SETTINGS = {
  "its default settings": [],
  "its minifier on": ["MINIFICATION_LEVEL=ESPRIMA", "MODULE_MINIFICATION_LEVEL=ESPRIMA"],
};
const SITE = "http://modules.invalid";
const ADDRESS = `${SITE}/raw/pdc-6x1.js`;
const TO_FLASH = "SAVE_ON_SEND=1";
const moduleText = name => fs.readFileSync(path.join(ROOT, "modules", `${name}.js`));
const glassFrom = name => `var lcd = require("${name}").connect({ ${THREE_WIRES} });\n`;

describe("the Web IDE", () => {
  // A proxy that stands for the whole internet, and has one file.
  const server = http.createServer(({ url }, response) =>
    (url === ADDRESS ? response.end(moduleText("pdc-6x1")) : response.writeHead(404).end()));
  before(done => void server.listen(0, "127.0.0.1", done));
  after(() => void server.close());

  async function upload(code, modules, settings, panel = "pdc-6x1") {
    const board = EmulatedBoard.blank({ profile: loadProfile(TARGET.board, panel) });
    const cwd = scratchFolder({
      "app.js": `${code}\nprint("The" + "End");`,
      ...Object.fromEntries(modules.map(name => [`modules/${name}.js`, moduleText(name)])),
    });
    // The CLI's own search of modules/ finds nothing in 0.1.67, so that folder is named here.
    const config = [
      "MODULE_URL=modules", `BOARD_JSON_URL=${SITE}`, "MODULE_PROXY_ENABLED=true", "MODULE_PROXY_URL=127.0.0.1",
      `MODULE_PROXY_PORT=${server.address().port}`, ...settings,
    ].flatMap(each => ["--config", each]);
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(require.resolve("../support/offline.js"))}` };
    let printed = "";
    await onPort(board, port =>
      execute(process.execPath, [CLI, "--no-ble", "--port", port, ...config, "app.js"], { cwd, env }));
    waitFor(board, () => /TheEnd|Uncaught|MEMORY/.test(printed += board.takeOutput()), 120_000, 500);
    assert.doesNotMatch(printed, /Uncaught|MEMORY/);
    assert.deepEqual(board.chip.violations, []);
    return board;
  }

  for (const [title, settings] of Object.entries(SETTINGS)) {
    describe(`with ${title}`, () => {
      it("sends a downloaded module to RAM, which leaves 1,400 variables free", async () => {
        const board = await upload(`${glassFrom("pdc-6x1")}lcd.print(21.5);`, ["pdc-6x1"], settings);
        const free = board.run("process.memory().free");
        console.log(`        ${free} variables are free`);
        assert.deepEqual([board.text(), free >= 1400], ["   21.5", true]);
        for (const degree of ["\\xB0", "\\xC2\\xB0"]) {
          board.run(`lcd.clear(); lcd.print(21.5, { unit: "${degree}C" })`);
          assert.equal(board.text(), " 21.5°C");
        }
      });

      it("takes a URL in require, and sends it to Flash", async () => {
        const code = `${glassFrom(ADDRESS)}lcd.print(21.5);`;
        assert.equal((await upload(code, [], settings)).text(), "   21.5");
        const board = await upload(code, [], [...settings, TO_FLASH]);
        board.powerCycle();
        waitFor(board, () => board.text() === "   21.5", 10_000, 100);
      });

      it("sends the whole driver and the pages to Flash", async () => {
        const board = await upload(`var HT1621 = require("HT1621");
          var lcd = new HT1621.Display(HT1621.connect({ ${THREE_WIRES} }));
          var pages = require("HT1621-pages").start(lcd, [() => lcd.time([9, 5]), () => lcd.print(21.5)], { every: 2000 });
        `, ["HT1621", "HT1621-pages"], [...settings, TO_FLASH]);
        board.powerCycle();
        for (const text of ["   9.05", "   21.5"]) waitFor(board, () => board.text() === text, 10_000, 100);
        assert.equal(board.run("pages.stop(), lcd.print(-3.3, { unit: 'V' }), lcd.field([0]).print(1)"), true);
      });
    });
  }

  it("runs dm8ba10 and HT1622 from Storage, under their own names", () => {
    const board = EmulatedBoard.blank({ profile: loadProfile(TARGET.board, "dm8ba10") });
    board.store({ dm8ba10: String(moduleText("dm8ba10")) });
    board.run(`${glassFrom("dm8ba10")}lcd.print("STORAGE")`);
    assert.equal(board.text(), "STORAGE   ");
    board.run('require("Storage").eraseAll()');
    board.resetMcu();
    board.store({ HT1622: String(moduleText("HT1622")) });
    board.run(`var HT1622 = require("HT1622"), chip = HT1622.connect({ ${THREE_WIRES} }); 0`);
    board.run(`var lcd = new HT1622.Display(chip, ${JSON.stringify({ ...board.profile.panel, sources: undefined })}); lcd.print(-1.5)`);
    assert.deepEqual([board.text(), board.chip.violations], ["       -1.5", []]);
    board.type("lcd.icon(1)\n");
    board.advance(500);
    assert.match(board.takeOutput(), /^(?![^]*at .*HT1622:)[^]*Uncaught Error: HT1621: name must be/);
  });

  for (const name of shippedPanels()) {
    it(`sends the module of ${name} to RAM`, async () => {
      const { digits, icons = {} } = loadPanel(name);
      const call = digits.length ? "lcd.print(1);" : `lcd.icon("${Object.keys(icons)[0]}", true);`;
      const board = await upload(glassFrom(name) + call, [name], [], name);
      assert.deepEqual(digits.length ? board.text().trim() : board.icons(), digits.length ? "1" : [Object.keys(icons)[0]]);
      console.log(`        ${board.run("process.memory().free")} variables are free`);
    });
  }
});
