import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import { loadPanel, loadProfile } from "#board/index";
import { ROOT, scratchFolder } from "../support/command";

const shipped = (kind, name) => fs.readFileSync(path.join(ROOT, "board", kind, name), "utf8");
const saved = content => path.join(scratchFolder({ "mine.json": content }), "mine.json");
const changed = (text, change) => {
  const value = JSON.parse(text);
  change(value);
  return saved(JSON.stringify(value, null, 1));
};
const PANEL = shipped("panels", "pdc-6x1.json");
const PROFILE = shipped("profiles", "pico.json");

const AS_SAVED = {
  "a BOM": text => `\uFEFF${text}`,
  "UTF-16": text => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16, big-endian": text => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 with no BOM": text => Buffer.from(text, "utf16le"),
  CRLF: text => text.replace(/\n/g, "\r\n"),
  comments: text => `// mine\n${text.replace("{", "{ /* 21 °C */")}`,
  "Windows-1252": text => Buffer.from(`// 21 °C\n${text}`, "latin1"),
  "trailing commas": text => text.replace(/\n( *[}\]])/g, ",\n$1"),
  "another letter case": text => text.replace(/"(a|dp|cs|pico|pdc-6x1)"/g, word => word.toUpperCase())
    .replace(/"(B10|HT1621|SSOP48)"/g, word => word.toLowerCase()),
};

describe("panel and profile files", () => {
  for (const [title, save] of Object.entries(AS_SAVED)) {
    it(`load the same with ${title}`, () => {
      assert.deepEqual(loadPanel(saved(save(PANEL))), loadPanel("pdc-6x1"));
      assert.deepEqual(loadProfile(saved(save(PROFILE))), loadProfile("pico"));
    });
  }

  it("that are shipped meet the published schemas, and say what they rest on", () => {
    for (const [kind, schema, count] of [["panels", "panel", 15], ["profiles", "profile", 11]]) {
      const validate = new Ajv({ strict: false }).compile(JSON.parse(shipped("schemas", `${schema}.schema.json`)));
      const files = fs.readdirSync(path.join(ROOT, "board", kind)).map(name => JSON.parse(shipped(kind, name)));
      assert.equal(
        files.filter(file => validate(file) &&
          (kind === "profiles" || file.sources?.length || /invented/.test(file.notes))).length,
        count,
      );
    }
  });

  it("are refused with their first few faults, however many they have", () => {
    const icons = Object.fromEntries(Array.from({ length: 50000 }, (_, index) => [`i${index}`, [0, 0]]));
    for (const change of [
      { digits: new Array(70000).fill({ a: [0, 0] }) }, { icons }, { rows: [new Array(100000).fill(9)] },
    ]) {
      const file = saved(JSON.stringify({ ...JSON.parse(PANEL), ...change }));
      assert.throws(() => loadPanel(file), ({ message }) =>
        message.startsWith(file) && message.split("\n").length < 25);
    }
  });

  it("are refused over 1 MB, or when they are no JSON", () => {
    assert.throws(() => loadPanel(saved(" ".repeat(2 ** 20) + PANEL)), /mine.json: it is over 1 MB/);
    assert.throws(() => loadPanel(saved('{\n"bias": "1/3"\n"commons": 4}')), /mine.json:3:1: a comma is missing/);
    assert.throws(() => loadPanel(saved("[".repeat(500000))), /nest too deeply/);
    assert.throws(() => loadPanel(saved("")), /mine.json:1:1/);
    assert.throws(() => loadPanel(saved('{"bias": 1, "bias": 2}')), /given twice/);
    assert.throws(() => loadProfile("pica"), /no board profile "pica".*pico/);
  });
});

describe("a faulty panel is named with its file, place and cure", () => {
  for (const [change, message] of [
    [panel => (panel.icons.bell = [10, 3]), /icons.bell: \[10, 3\] is already used by digits\[0\].a; give/],
    [panel => (panel.digits[1].b = [32, 0]), /digits\[1\].b\[0\]: 32 .*SEG is 0 to 31/],
    [panel => (panel.commons = 3), /digits\[0\].a: COM 3 is beyond the panel's 3 commons; use 0 to 2/],
    [panel => (panel.digits[2] = {}), /digits\[2\]: .*segment/],
    [panel => (panel.digits[2].h = [20, 0]), /digits\[2\].*: .*g1/],
    [panel => (panel.digits[2].minus = [20, 0]), /digits\[2\].minus: .*first digit/],
    [panel => (panel.icons["Ω"] = [20, 0]), /icons[^^]*Ω[^^]*$/],
    [panel => (panel.icnos = {}), /icnos: unknown key; did you mean "icons"/],
    [panel => (panel.icons.constructor = [20, 0]), /icons.constructor: .*cannot be __proto__ or constructor/],
    [panel => (panel.rows = [[0, 6]]), /rows\[0\]\[1\]: there is no digit 6/],
    [panel => (panel.bias = "1/4"), /bias: a panel of 4 commons takes "1\/3" or "1\/2"/],
  ]) {
    it(message.source, () =>
      assert.throws(() => loadPanel(changed(PANEL, change)), new RegExp(`mine.json:\\d+:\\d+: ${message.source}`)));
  }
});

describe("a profile", () => {
  const load = fields => loadProfile(changed(PROFILE, profile => Object.assign(profile, fields)));
  const pins = { cs: "B10", wr: "B13", data: "B15" };

  it("finds its panel from its own folder, with either kind of slash", () => {
    for (const panel of ["my panels/glass.json", "my panels\\glass.json"]) {
      const folder = scratchFolder({
        "p.json": JSON.stringify({ board: "pico", pins, panel }),
        "my panels/glass.json": shipped("panels", "4digit-degree.json"),
      });
      assert.equal(loadProfile(path.join(folder, "p.json")).panel.digits.length, 4);
    }
  });

  it("is refused for what its package lacks", () => {
    assert.throws(() => load({ model: "CS1621", package: "SOP24" }), /uses SEG 0, 1, .* only SEG 9-22/);
    assert.throws(
      () => load({ model: "TM1621B", package: "LQFP44", pins: { ...pins, rd: "B14" } }), /pins.rd: .* has no RD/,
    );
    assert.throws(
      () => load({ model: "CMS1621", package: "LQFP44", pins: { ...pins, irq: "B1" } }), /pins.irq: .* has no IRQ/,
    );
    assert.throws(() => load({ model: "CS1621", package: "QFP44", clock: "crystal" }), /no pins for a crystal/);
    assert.throws(() => load({ model: "TM1621B", package: "SOP24" }), /does not come in SOP24/);
  });

  it("is refused for a pin that is none, or used twice", () => {
    assert.throws(() => load({ pins: { ...pins, cs: "D40" } }), /has no pin D40/);
    assert.throws(() => load({ pins: { ...pins, cs: "B1});reset()//" } }), /pins.cs/);
    assert.throws(() => load({ piezo: "b13" }), /already used for wr/);
  });

  it("is refused for a pin that cannot exist, and warned of one that has another job", () => {
    const withData = (board, data) => load({ board, pins: { ...loadProfile(board).pins, data } }).warnings.join();
    for (const [board, pin] of [["esp8266", "D39"], ["esp32c3", "D23"], ["esp32s3", "D23"]]) {
      assert.throws(() => withData(board, pin), new RegExp(`has no pin ${pin}`));
    }
    for (const [board, pin, reason] of [
      ["esp8266", "D6", /flash/], ["esp32", "D11", /flash/], ["esp8266", "D15", /boots/], ["esp8266", "D1", /console/],
      ["esp32c3", "D18", /USB/], ["esp32", "D47", /"esp32s3"/], ["joltjs", "H0", /motor/], ["esp32s3", "D38", /^$/],
    ]) assert.match(withData(board, pin), reason);
    for (const name of fs.readdirSync(path.join(ROOT, "board", "profiles"))) {
      assert.deepEqual(loadProfile(path.parse(name).name).warnings, []);
    }
  });

  it("takes each name that the chip is sold under, and tells another chip from a slip", () => {
    for (const model of ["HT1621B", "HT1621D", "TM1621", "TM1621C", "TM1621D", "ET1621", "VK1621"]) {
      assert.equal(load({ model }).options.model, model);
    }
    for (const model of ["HT1620", "HT16220", "HT1623", "HT1626", "HT16C21"]) assert.throws(() => load({ model }), /another chip/);
    assert.throws(() => load({ model: "HT621" }), /did you mean "HT1621"/);
  });

  it("warns of a digit that lacks one segment, and of a piezo that cannot sound", () => {
    assert.match(
      load({ panel: changed(PANEL, panel => delete panel.digits[2].e) }).warnings.join(), /digits\[2\].*0, 2, 6.*8/,
    );
    assert.deepEqual(load({ panel: "voltmeter-3-and-a-half" }).warnings, []);
    assert.match(
      load({ board: "esp32", pins: { cs: "D1", wr: "D2", data: "D3" }, piezo: "D25" }).warnings.join(), /D25 is a DAC/,
    );
  });

  it("warns of a 5 V chip on 3.3 V pins", () => {
    assert.match(load({ vdd: 5 }).warnings.join(), /needs 4.0 V/);
    assert.match(load({ vdd: 5, model: "CMS1621" }).warnings.join(), /little margin/);
    assert.match(
      load({ vdd: 5, board: "esp32", pins: { cs: "D1", wr: "D2", data: "D3" } }).warnings.join(), /do not tolerate/,
    );
  });
});

describe("a profile's further displays", () => {
  it("are refused by name if their pins clash", () => {
    const profileWith = displays => path.join(scratchFolder({
      "p.json": JSON.stringify({ board: "mdbt42q", pins: { cs: "D14", wr: "D15", data: "D17" }, displays }),
    }), "p.json");
    assert.throws(() => loadProfile(profileWith({ speed: { cs: "D15" } })), /displays.speed.cs.*D15.*wr/);
    assert.throws(() => loadProfile(profileWith({ a: { cs: "D19" }, b: { cs: "d19" } })), /displays.b.cs.*the cs of "a"/);
    assert.throws(() => loadProfile(profileWith({ a: {} })), /displays.a.*cs/);
  });
});
