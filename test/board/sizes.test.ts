// Bytes are the only budget that can be measured without an image, so each size is held here within 2%.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { buildDriver, buildFirmware, loadProfile } from "#board/index";
import { buildApp, withDriverTokenised } from "#board/payload/firmware";
import { ROOT } from "../support/command";

const TWO_GLASSES = path.join(ROOT, "docs", "examples", "two-glasses");

async function smallBuild(profile, app) {
  const files = await buildFirmware(loadProfile(profile), app, { small: true });
  return files.HT1621 + files["HT1621-profile"];
}

const readyMade = name => fs.readFileSync(path.join(ROOT, "modules", `${name}.js`), "utf8");

const SIZES = [
  ["the whole driver", 33953, buildDriver],
  ["the whole driver as it is flashed", 30240, async () =>
    withDriverTokenised(await buildFirmware(loadProfile("mdbt42q"))).HT1621],
  ["the small thermometer", 9258, () => smallBuild("mdbt42q", path.join(ROOT, "test", "bench", "thermometer.ts"))],
  ["the timer app's small build", 18250, () => smallBuild("mdbt42q", undefined)],
  ["the small build of two glasses", 12495, () => smallBuild(`${TWO_GLASSES}.json`, `${TWO_GLASSES}.ts`)],
  ["the timer app", 3700, async () => (await buildApp()).files[".bootcde"]],
  ["the pages", 1263, () => readyMade("HT1621-pages")],
  ["the module of a PDC-6X1", 8566, () => readyMade("pdc-6x1")],
];

describe("the size", () => {
  for (const [what, bytes, make] of SIZES) {
    it(`of ${what} is within 2% of ${bytes} bytes`, async () => {
      const { length } = await make();
      assert.ok(Math.abs(length - bytes) <= 0.02 * bytes, `It is ${length}. If that is meant, change the figure here.`);
    });
  }
});
