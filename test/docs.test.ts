// The manual's samples, links and pictures.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { loadPanel, loadProfile, VirtualBoard } from "#board/index";
import { render } from "#board/cli/render";
import { FOURTEEN, SEVEN } from "#board/draw/segments";
import { shippedPanels } from "#board/config/panel";
import { readFont } from "#board/draw/fonts";
import { drawSvg } from "#board/draw/svg";
import { ht1621, ROOT, scratchFolder } from "./support/command";
import { assertParses, blocksOf, DOCS, PAGES } from "./support/manual";
import { gridPicture, wiringPicture } from "./support/drawings";

const saved = (name, code) => path.join(scratchFolder({ [name]: code }), name);

function assertSound(board) {
  board.advance(3000);
  assert.deepEqual([board.takeOutput(), board.chip.violations], ["", []]);
}

const RUNNERS = {
  /** At the REPL of the timer app, line by line, with each `// shows "…"` checked. */
  async js(code) {
    const profile = loadProfile("pico");
    const board = await VirtualBoard.start({
      profile: { ...profile, pins: { ...profile.pins, rd: "B14", irq: "B1" } }, app: true,
    });
    for (const [, name] of code.matchAll(/require\("(pdc-6x1|HT1621-pages)"\)/g)) {
      board.store({ [name]: fs.readFileSync(path.join(ROOT, "modules", `${name}.js`), "utf8") });
    }
    board.run("watchdog.stop(); lcd.clear()");
    for (const line of code.split(/\r?\n/)) {
      board.run(`${line}\n;0`);
      const shown = /\/\/ shows "(.*)"/.exec(line);
      if (shown) assert.equal(board.text(), shown[1], line);
    }
    assertSound(board);
  },
  async ts(code) {
    const board = await VirtualBoard.start({
      app: saved("sample.ts", code), modules: { DS18B20: { connect: () => ({ getTemp: done => done(21.5) }) } },
    });
    assertSound(board);
    assert.notEqual(board.text().trim(), "");
  },
  json(code) {
    const file = saved("sample.json", code);
    assert.ok(code.includes('"digits"') ? loadPanel(file).digits.length : !loadProfile(file).warnings.length);
  },
  table(code) {
    assert.deepEqual(loadProfile("pico", saved("my-lcd.txt", code)).warnings, []);
  },
  "wrong-table"(code) {
    assert.throws(() => loadPanel(saved("my-lcd.txt", code)), /add a SEG line/);
  },
  async sh(code, page) {
    for (const line of code.trim().split(/\r?\n/)) assertParses(line);
    for (const [, values] of code.matchAll(/^npx ht1621 (render .*)/gm)) {
      const cwd = scratchFolder({ "my-lcd.txt": blocksOf(page).find(({ language }) => language === "table").code });
      assert.equal((await ht1621(values.split(" "), { cwd })).code, 0);
    }
  },
};

/** A whole font as one picture. The panel is a drawing aid: it is larger than any chip. */
function fontPicture(name) {
  const segments = name === "seven" ? SEVEN : FOURTEEN;
  const glyphs = [...readFont(name)];
  const digits = glyphs.map((_, index) => Object.fromEntries(segments.map((segment, bit) => [segment, [index, bit]])));
  const rows = Array.from({ length: Math.ceil(glyphs.length / 16) }, (_, row) =>
    [...glyphs.keys()].slice(16 * row, 16 * row + 16));
  return drawSvg(
    { name: `The font of ${segments.length} segments`, digits, rows },
    glyphs.map(([, mask]) => mask),
    glyphs.map(([character]) => character),
  );
}

const panelPicture = (name, values, icon) => [name, () => render(loadProfile("pico", name), values, { icon })];

const PICTURES = [
  panelPicture("pdc-6x1", ["-21.5"], ["battery1", "battery2"]),
  panelPicture("4digit-degree", ["12:34"], []),
  panelPicture("sonoff-powr3-thr3", ["21.5", "48"], ["celsius", "humidity"]),
  panelPicture("cbs084a00-cs1621", ["1", "1234.5"], ["k2", "W", "h2"]),
  panelPicture("panasonic-sc-hc20-14seg", ["ESPRUINO"], []),
  panelPicture("thermo-hygrometer", ["100", "23.5"], ["battery1"]),
  panelPicture("tm1621d-level", ["100", "5600"], []),
  panelPicture("car-radio-mc362", ["HELP 234"], ["USB"]),
  panelPicture("data-logger", ["-21.5", "1"], ["temperature", "outline", "battery1"]),
  panelPicture("icons-only", [], []),
  panelPicture("voltmeter-3-and-a-half", ["-1.999"], []),
  panelPicture("dm8ba10", ["ESPRUINO.42"], []),
  panelPicture("lcd-4", ["12.34"], []),
  panelPicture("clock-4digit", ["12:34"], []),
  panelPicture("xy-lpwm", ["1.000", "50"], ["percent", "OUT"]),
  ["wiring-pico", () => wiringPicture("pico", "Espruino Pico")],
  ["wiring-mdbt42q", () => wiringPicture("mdbt42q", "MDBT42Q")],
  ["wiring-esp32", () => wiringPicture("esp32", "ESP32")],
  ["seg-by-com", () => gridPicture(loadPanel("pdc-6x1"))],
  ["font-7", () => fontPicture("seven")],
  ["font-14", () => fontPicture("fourteen")],
];

describe("the manual", () => {
  for (const page of PAGES) {
    it(`has working samples and links in ${path.basename(page)}`, async () => {
      for (const { language, code } of blocksOf(page)) {
        // Those two are whole programs, which examples.test.ts and tools/make.test.ts run.
        if (!["", "cjs", "javascript"].includes(language)) await RUNNERS[language](code, page);
      }
      for (const [, line] of fs.readFileSync(page, "utf8").matchAll(/`((?:make|npx ht1621|ht1621) [^`]*)`/g)) {
        assertParses(line.replace(/^ht1621/, "npx ht1621"), { isWhole: false });
      }
      for (const [, file, anchor] of fs.readFileSync(page, "utf8").matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)) {
        if (file.startsWith("https:")) continue;
        const target = path.resolve(path.dirname(page), file || page);
        assert.ok(fs.existsSync(target), file);
        const headings = anchor ? fs.readFileSync(target, "utf8").match(/^#+ .*/gm) : [];
        if (anchor) {
          assert.ok(
            headings.some(heading => heading.toLowerCase().replace(/^#+ |[^\w -]/g, "").replace(/ /g, "-") === anchor),
            anchor,
          );
        }
      }
    });
  }

  it("is checked for commands, flags and variables that do not exist", () => {
    for (const line of ["npx ht1621 flush", "npx ht1621 flash --bored pico", "make flush", "make flash BORED=pico", "ls"]) {
      assert.throws(() => assertParses(line), undefined, line);
    }
  });

  it("lists every panel with its icons, and the pins of every profile", () => {
    const rowsIn = name => fs.readFileSync(path.join(DOCS, name), "utf8").split(/\r?\n/).map(line => line.split("|").slice(1, -1));
    const rowOf = (page, name) => rowsIn(page).find(([first]) => first?.includes(`\`${name}\``));
    const spelledOut = cell => cell.replace(/`(\D+)(\d)(\w*)` to `\D+(\d)\w*`/g, (_, stem, from, end, to) =>
      Array.from({ length: to - from + 1 }, (_each, index) => `\`${stem}${Number(from) + index}${end}\``).join());
    for (const name of shippedPanels()) {
      const icons = rowOf("which-display.md", name)[3].split(",").flatMap(each => spelledOut(each).match(/(?<=`)\w+(?=`)/g) ?? []);
      assert.deepEqual(icons.sort(), Object.keys(loadPanel(name).icons ?? {}).sort());
    }
    for (const { name } of fs.readdirSync(path.join(ROOT, "board", "profiles")).map(path.parse)) {
      assert.deepEqual(rowOf("wiring.md", name).slice(1, 4).map(cell => cell.trim()), Object.values(loadProfile(name).pins));
    }
  });

  it("shows the demo as it is", async () => {
    const picture = blocksOf(PAGES[0]).find(({ code }) => code.includes("╭")).code;
    assert.ok((await ht1621(["demo"])).output.includes(picture.replace(/\r/g, "")));
  });

  for (const [name, draw] of PICTURES) {
    it(`has a current picture of ${name}`, async () => {
      const file = path.join(DOCS, "pictures", `${name}.svg`);
      if (process.env.UPDATE_PICTURES) fs.writeFileSync(file, await draw());
      assert.equal(fs.readFileSync(file, "utf8").replace(/\r/g, ""), await draw());
    });
  }
});
