import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { execute, ht1621, scratchFolder } from "../support/command";
import { blocksOf, DOCS } from "../support/manual";

const NO_IMAGE = { env: { ESPRUINO_IMAGE: "", RP2040_BOOTROM: "" } };

describe("the ht1621 command", () => {
  it("plays the demo without a terminal, through make", async () => {
    const { code, output } = await execute("make", ["demo"], { env: { BOARD: "meant for something else" } });
    assert.equal(code, 0, output);
    assert.match(output, /━━━[^]*♪ 4000 Hz[^]*TIMED OUT[^]*fed/);
  });

  it("says what is missing for the emulated board, and never passes without it", async () => {
    for (const result of [
      await ht1621(["serve", "--emulated"], NO_IMAGE), await execute("make", ["test-espruino"], NO_IMAGE),
      await execute("make", ["bench"], NO_IMAGE),
    ]) {
      assert.notEqual(result.code, 0);
      assert.match(result.output, /set ESPRUINO_IMAGE[^]*set RP2040_BOOTROM/);
    }
    assert.match(
      (await execute("make", ["bench", "BOARD=pico"], NO_IMAGE)).output,
      /an Espruino image for the pico \(.bin or .hex\)\n(?!.*BOOTROM)/,
    );
    assert.match((await execute("make", ["emulate", "BOARD=esp32"], NO_IMAGE)).output, /no emulator for the esp32/);
  });
});

describe("the manual", () => {
  it("has a first project whose test passes after each step", async () => {
    const cwd = scratchFolder();
    const assertPasses = async () => {
      const { code, output } = await execute(process.execPath, ["--test"], { cwd });
      assert.equal(code, 0, output);
    };
    await ht1621(["init", "--board", "pico"], { cwd });
    await assertPasses();
    const blocks = blocksOf(path.join(DOCS, "first-project.md"));
    // Like Espruino's module, this one throws if the bus is empty.
    fs.mkdirSync(path.join(cwd, "modules"));
    fs.writeFileSync(
      path.join(cwd, "modules", "DS18B20.js"),
      'exports.connect = wire => { if (!wire.search()[0]) throw new Error("none"); };',
    );
    for (const [name, language] of [["app.ts", "ts"], ["app.test.js", "cjs"]]) {
      fs.writeFileSync(path.join(cwd, name), blocks.find(block => block.language === language).code);
    }
    await assertPasses();
  });
});
