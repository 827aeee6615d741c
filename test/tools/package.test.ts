import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { glassShows, inChromium, onPage } from "../support/browser";
import { execute, ROOT, scratchFolder } from "../support/command";

const TYPED = {
  "host.ts": 'import { VirtualBoard, type HT1621 } from "espruino-ht1621";\nexport const panel: ' +
    'HT1621.Panel = VirtualBoard.blank().profile.panel;',
  "host.json": JSON.stringify({
    compilerOptions: { module: "nodenext", noUncheckedIndexedAccess: true, types: [], noEmit: true },
    files: ["host.ts"],
  }),
  "firmware.ts":
    'import { connect } from "HT1621";\nsetInterval(() => connect({ cs: B10, wr: B13, data: B15 }).tone(0), 5);',
  "firmware.json": JSON.stringify({
    compilerOptions: { types: ["espruino-ht1621/firmware"], lib: ["ES2015"], skipLibCheck: true, noEmit: true },
    files: ["firmware.ts"],
  }),
};

describe("the packed package, under node_modules in a path with a space", () => {
  const cwd = scratchFolder(TYPED);
  const installed = path.join(cwd, "node_modules", "espruino-ht1621");

  // Its dependencies are linked, not fetched, so that this needs no network.
  before(async () => {
    const { output } = await execute("npm", ["pack", "--dry-run", "--json", "--silent", "--ignore-scripts"]);
    for (const file of JSON.parse(output)[0].files) {
      fs.cpSync(path.join(ROOT, file.path), path.join(installed, file.path));
    }
    fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(installed, "node_modules"), "junction");
  });

  async function assertRuns(...values) {
    const { code, output } = await execute(process.execPath, values, { cwd });
    assert.equal(code, 0, output);
    return output;
  }

  it("runs the demo", async () => {
    assert.match(await assertRuns(path.join(installed, "board", "bin.js"), "demo"), /TIMED OUT/);
  });

  inChromium("serves the demo's page", () =>
    onPage(["demo"], page => glassShows(page, "[1-9]\\.\\d"), { cwd, bin: path.join(installed, "board", "bin.js") }));

  it("holds no sources, and takes none of the packages that only its own build needs", () => {
    const { devDependencies } = JSON.parse(fs.readFileSync(path.join(installed, "package.json"), "utf8"));
    const files = fs.readdirSync(installed, { recursive: true }).filter(name => !/^(node_modules|docs)/.test(name));
    assert.deepEqual(files.filter(name => /(?<!\.d)\.ts$/.test(name)), []);
    const required = files.filter(name => /^dist.*\.js$/.test(name)).flatMap(name =>
      [...fs.readFileSync(path.join(installed, name), "utf8").matchAll(/require\("([^"]+)"\)/g)]);
    assert.deepEqual(required.filter(([, name]) => name in devDependencies), []);
  });

  it("makes a folder whose test passes and whose types check, and overwrites nothing", async () => {
    const init = () => execute(
      process.execPath,
      [
        path.join(installed, "board", "bin.js"), "init", "my clock", "--board", "mdbt42q", "--panel",
        "cbs084a00-cs1621",
      ],
      { cwd },
    );
    assert.equal((await init()).code, 0);
    assert.match(await assertRuns("--test", "--test-reporter=tap", "my clock/app.test.js"), /# pass 1\n# fail 0/);
    assert.equal(await assertRuns(require.resolve("typescript/bin/tsc"), "-p", "my clock"), "");
    assert.match((await init()).output, /app.ts.* already, so nothing was written/);
  });

  it("can be imported from an ES module", async () => {
    assert.equal(
      await assertRuns(
        "--input-type=module",
        "-e",
        'import { VirtualBoard } from "espruino-ht1621"; console.log(VirtualBoard.blank().profile.board)',
      ),
      "pico\n",
    );
  });

  it("has types for the host and for firmware", async () => {
    for (const project of ["host.json", "firmware.json"]) {
      assert.equal(await assertRuns(require.resolve("typescript/bin/tsc"), "-p", project), "");
    }
  });
});
