// The manual's samples, links and pictures.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { loadPanel, loadProfile, VirtualBoard } from "#board/index";
import { render } from "#board/cli/render";
import { FOURTEEN, SEVEN } from "#board/draw/segments";
import { buildApp } from "#board/payload/firmware";
import { readFont } from "#board/draw/fonts";
import { rowsOf } from "#board/draw/read";
import { drawSvg } from "#board/draw/svg";
import { ht1621, ROOT, scratchFolder } from "./support/command";
import { assertParses, blocksOf, DOCS, PAGES } from "./support/manual";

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
  async sh(code) {
    for (const line of code.trim().split(/\r?\n/)) assertParses(line);
    for (const [, values] of code.matchAll(/^npx ht1621 (render .*)/gm)) {
      assert.equal((await ht1621(values.split(" "), { cwd: scratchFolder() })).code, 0);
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
  ["font-7", () => fontPicture("seven")],
  ["font-14", () => fontPicture("fourteen")],
];

describe("the manual", () => {
  for (const page of PAGES) {
    it(`has working samples and links in ${path.basename(page)}`, async () => {
      for (const { language, code } of blocksOf(page)) {
        if (language && language !== "cjs") await RUNNERS[language](code);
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

  it("has examples that run on every shipped panel", async () => {
    for (const example of ["clock", "settable-clock", "thermometer", "voltmeter"]) {
      const { files } = await buildApp(path.join(DOCS, "examples", `${example}.ts`));
      for (const panel of fs.readdirSync(path.join(ROOT, "board", "panels"))) {
        const board = await VirtualBoard.start({ profile: loadProfile("pico", path.parse(panel).name) });
        board.store(files);
        board.resetMcu();
        board.advance(3000);
        const shown = board.profile.panel.digits.length
          ? rowsOf(board.profile.panel).map((_, row) => board.text(row)).join()
          : board.takeOutput();
        assert.deepEqual(
          [/\d/.test(shown), /Uncaught/.test(shown + board.takeOutput()), board.chip.violations],
          [true, false, []],
          `${example} on ${panel}: ${shown}`,
        );
      }
    }
  });

  it("has a clock that one button sets, whose minutes blink meanwhile", async () => {
    const board = await VirtualBoard.start({
      profile: loadProfile("pico", "4digit-degree"), app: path.join(DOCS, "examples", "settable-clock.ts"),
    });
    const press = ms => ["high", "low"].forEach(level => (board.wires.drive("BTN1", level), board.advance(ms)));
    const seen = () => [...new Set(Array.from({ length: 20 }, () => (board.advance(100), board.text())))].sort();
    board.run("setTime(new Date(2026, 0, 1, 9, 41).getTime() / 1000)");
    board.advance(600);
    assert.deepEqual(seen(), [" 941", " 9:41"]);
    [1200, 100, 1200, 100, 100].forEach(press);
    assert.deepEqual(seen(), ["10:  ", "10:43"]);
    press(1200);
    assert.deepEqual(seen(), ["1043", "10:43"]);
  });

  it("has a clock that sleeps between ticks", async () => {
    const board = await VirtualBoard.start({
      profile: loadProfile("pico", "4digit-degree"), app: path.join(DOCS, "examples", "clock.ts"),
    });
    board.run("setTime(new Date(2026, 0, 1, 9, 41).getTime() / 1000)");
    board.advance(30000);
    assert.deepEqual([board.chip.settings.system, board.pending], [false, 1]);
    board.advance(92000);
    assert.equal(board.text(), "09:43");
    assertSound(board);
  });
});
