import assert from "node:assert/strict";
import { parse } from "acorn";
import { buildDriver, buildFirmware, loadProfile, VirtualBoard } from "#board/index";
import { fromTokens, toTokens } from "#board/espruino/tokens";

const treeOf = code =>
  JSON.stringify(parse(code, { ecmaVersion: "latest" }), (key, value) => (/^(start|end)$/.test(key) ? 0 : value));

describe("Espruino's tokens", () => {
  it("have the codes of its src/jslex.h, and take the spaces beside them", () => {
    assert.equal(toTokens("if(a==b||c)f=x=>typeof x"), "\xa3(a\x8ab\xa0c)f=x\xa2\xbfx");
    assert.equal(toTokens("for(var a of b)a>>>=new C"), "\xa7(\xaca\xc6b)a\x95\xb8C");
  });

  it("stay out of strings, templates, patterns and the names of properties", () => {
    const code = 'a.catch({new:"if =="},`var ${b&&c}`,/for|in/)';
    assert.equal(toTokens(code), code);
  });

  it("read back as the same driver, whole or small, which they make a tenth shorter", async () => {
    const small = await buildFirmware(loadProfile("esp8266"), undefined, { small: true });
    for (const driver of [await buildDriver(), small.HT1621]) {
      const packed = toTokens(driver);
      assert.equal(treeOf(fromTokens(packed)), treeOf(driver));
      assert.ok(packed.length < 0.91 * driver.length, `${packed.length} of ${driver.length} bytes`);
    }
  });

  it("run on the virtual board, where a degree sign in a string is still one", () => {
    const board = VirtualBoard.blank();
    board.store({ unit: '// It\'s the code of "throw".\nexports.name=()\xa2"\xb0C"' });
    assert.equal(board.run('require("unit").name()'), "°C");
  });
});
