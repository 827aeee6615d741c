import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { assertInView, button, glassShows, inChromium, onPage, sees, type } from "../../support/browser";
import { scratchFolder } from "../../support/command";

const QUIET = 'var HT1621 = require("HT1621"), profile = require("HT1621-profile");\n' +
  "var lcd = new HT1621.Display(HT1621.connect(profile.pins), profile.panel); lcd.print(42);\n";

function onQuietPage(job, { program = QUIET, values = [], ...options } = {}) {
  const cwd = scratchFolder({ "app.js": program });
  return onPage(["demo", "app.js", ...values], (page, command) => job(page, command, cwd), { cwd, ...options });
}

const prompt = page => page.getByLabel("Code for the board");

describe("the demo's console", () => {
  inChromium("brings an example back after a brown-out", () =>
    onPage(["demo", "docs/examples/thermometer.ts"], async page => {
      await page.getByRole("slider", { name: "temperature" }).fill("25");
      await glassShows(page, "25.0");
      await button(page, "Brown-out").click();
      await sees(page, "#console", /next refresh brings them back/);
      await page.getByRole("slider", { name: "temperature" }).fill("26");
      await glassShows(page, "26.0");
    }));

  inChromium("says what a brown-out did to a program with no refresh, and the cure", () => onQuietPage(async page => {
    await glassShows(page, "42");
    await button(page, "Brown-out").click();
    await sees(page, "#console", /stays blank[^]*refresh: 2000/);
    await glassShows(page, "");
    assert.doesNotMatch(await page.locator("#console").textContent(), /next refresh|wake|\.brownout/);
  }, { program: `${QUIET}function refresh() { lcd.print(42); }` }));

  inChromium("echoes a command, prints what looks like an answer, and says that a stuck interval is gone", () =>
    onQuietPage(async page => {
      await type(page, ".serial Serial1 a");
      await type(page, 'print("<<" + "1 z"); setInterval(() => { while (true); }, 50)');
      await sees(page, "#console", />\.serial Serial1 a[^]*<<1 z[^]*interval that was running is gone/);
    }));

  inChromium("takes a save as it does Reset, and shows a build error beside the glass on a phone", () =>
    onQuietPage(async (page, _, cwd) => {
      const save = text => fs.writeFileSync(path.join(cwd, "app.js"), text);
      await glassShows(page, "42");
      await type(page, "if (true) {");
      await sees(page, "#sign", ":");
      save(`${QUIET}lcd.print(7); while (true);`);
      await sees(page, "#console", /Execution Interrupted/);
      await type(page, "6 * 7");
      await sees(page, "#console", /=42/);
      assert.doesNotMatch(await page.locator("#console").textContent(), /timed out|Uncaught/);
      save("var b = ;");
      await sees(page, "#error", /app.js:1/);
      const [glass, error] = await Promise.all(["#glass", "#error"].map(each => page.locator(each).boundingBox()));
      assert.ok(glass.y + glass.height <= error.y);
    }, { values: ["--watch"], width: 360 }));

  inChromium("goes on with an open statement, drops it on Ctrl-C, and says why a loop cannot be broken", () =>
    onQuietPage(async page => {
      await type(page, "if (true) {");
      await sees(page, "#sign", ":");
      await type(page, "lcd.print(7); }");
      await glassShows(page, "7");
      await type(page, "if (true) {");
      await sees(page, "#sign", ":");
      await page.keyboard.press("Control+c");
      await sees(page, "#sign", ">");
      await type(page, "6 * 7");
      await sees(page, "#console", /line is dropped[^]*=42/);

      await type(page, "while (true);");
      await button(page, "Ctrl-C").click();
      await sees(page, "#busy", /cannot reach a loop/);
      await sees(page, "#console", /Execution Interrupted/);
    }));

  inChromium("keeps text as it is, and a selection, and a half-typed line", () => onQuietPage(async page => {
    await type(page, 'print("a\tb".length, ">a", ":-)"); print(">a"); print(":-)")');
    await page.waitForFunction(() => /\n3 >a :-\)\n>a\n:-\)\n/.test(globalThis.document.body.textContent));

    await type(page, 'var turns = 0; setInterval(() => print("turn", ++turns), 20)');
    await page.locator("#console span", { hasText: /^:-\)/ }).selectText();
    await sees(page, "#console", /turn 40/);
    assert.equal((await page.evaluate("String(getSelection())")).trim(), ":-)");

    await page.locator("#console").evaluate(log => (log.scrollTop = 0));
    await type(page, 'clearInterval(); "the result"');
    await sees(page, "#console", /="the result"/);
    await assertInView(page, "#console span:last-child");

    await prompt(page).fill("half");
    for (const key of ["ArrowUp", "ArrowDown"]) await page.keyboard.press(key);
    assert.equal(await prompt(page).inputValue(), "half");
  }));

  inChromium("lets go of a long press, and says when nothing reads a pin", () => onQuietPage(async page => {
    await type(page, ".press BTN1 60000");
    await glassShows(page, "1");
    await type(page, ".release");
    await glassShows(page, "0");
    await type(page, ".press A5");
    await sees(page, "#console", /Nothing has read or watched A5/);
  }, { program: `${QUIET}setWatch(event => lcd.print(+event.state), BTN1, { repeat: true, edge: "both" });` }));

  inChromium("shows a driven pin, and feeds a serial port, with no control moving", () => onQuietPage(async page => {
    await glassShows(page, "42");
    const places = () => Promise.all(["Reset", "Run"].map(name => button(page, name).boundingBox()));
    const before = await places();
    await type(page, 'analogWrite(B3, 0.25); digitalRead(B4); Serial1.on("data", text => lcd.print(text))');
    await sees(page, "#outputs", /B3 25%/);
    await type(page, ".serial Serial1 123");
    await glassShows(page, "123");
    assert.deepEqual(await places(), before);
  }));

  inChromium("says only what is true of a build, where it is seen, and takes nothing once it is dead", () =>
    onQuietPage(async (page, command, cwd) => {
      const save = text => fs.writeFileSync(path.join(cwd, "app.js"), text);
      await sees(page, "#error", /app.js:1/);
      assert.doesNotMatch(await page.locator("#console").textContent(), /is running/);
      save(`${QUIET}function unused() { return require("Nowhere"); }`);
      await sees(page, "#console", /is running[^]*Warning: /);

      await page.setViewportSize({ width: 360, height: 400 });
      await prompt(page).evaluate(code => code.scrollIntoView());
      save("var b = ;");
      await sees(page, "#error", /app.js:1/);
      await assertInView(page, "#error");
      command.stop();
      await page.getByText("The ht1621 command has ended").waitFor();
      await assertInView(page, "#lost");
      assert.ok(await prompt(page).isDisabled());
    }, { program: "var b = ;", values: ["--watch"] }));

  inChromium("has a two-row glass and the prompt in view on a laptop", () => onQuietPage(async page => {
    await page.setViewportSize({ width: 1366, height: 650 });
    await glassShows(page, "42 /");
    for (const selector of ["#glass", "#code"]) await assertInView(page, selector);
  }, { values: ["--panel", "sonoff-powr3-thr3"] }));

  inChromium("draws each of two glasses", () =>
    onPage(["demo", "docs/examples/two-glasses.ts", "--board", "docs/examples/two-glasses.json"], async page => {
      await glassShows(page, "0\\.00");
      await glassShows(page, "0\\.0 /");
    }));
});
