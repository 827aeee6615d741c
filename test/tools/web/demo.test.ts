import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { loadPanel } from "#board/index";
import { assertFitsItsWidth, button, glassShows, inChromium, onPage, sees, type } from "../../support/browser";
import { scratchFolder } from "../../support/command";

const START = 'var HT1621 = require("HT1621"), profile = require("HT1621-profile");\n' +
  "var lcd = new HT1621.Display(HT1621.connect(profile.pins), profile.panel);\n";

describe("the demo's page", () => {
  inChromium("sets the settable clock with the mouse and with a key", () =>
    onPage(["demo", "docs/examples/settable-clock.ts"], async page => {
      await glassShows(page, "12.?00");
      await button(page, "BTN1").click({ delay: 2500 });
      await button(page, "BTN1").click({ clickCount: 2 });
      await glassShows(page, "2.00");
      await page.keyboard.press("Space", { delay: 2500 });
      await page.keyboard.press("Enter");
      await glassShows(page, "2.01");
    }));

  inChromium("has the voltmeter follow its slider, at a phone's width", () =>
    onPage(["demo", "docs/examples/voltmeter.ts"], async page => {
      await page.getByRole("slider", { name: "A5" }).click();
      await glassShows(page, "1.6[45][UV]");
      await page.keyboard.press("End");
      await glassShows(page, "3.30[UV]");
      assert.equal(await page.locator("#buttons button").count(), 0);
      await assertFitsItsWidth(page);
    }, { width: 320 }));

  inChromium("runs the console, the buzzer, the watchdog and the faults, and says when it has lost the board", () =>
    onPage(["demo"], async (page, command) => {
      await type(page, "lcd.print(21.5)");
      await glassShows(page, "21.5");
      await type(page, "6 * 7");
      await sees(page, "#console", /=true[^]*=42/);
      for (const key of ["ArrowUp", "ArrowUp"]) await page.keyboard.press(key);
      assert.equal(await page.getByLabel("Code for the board").inputValue(), "lcd.print(21.5)");

      await page.evaluate("{ const make = AudioContext.prototype.createGain; " +
        "AudioContext.prototype.createGain = function () { return window.volume = make.call(this); }; } 0");
      await page.getByLabel("Sound").check();
      await type(page, "buzzer.beep(60000, 4000)");
      await sees(page, "#buzzer", /4000 Hz/);
      await page.waitForFunction(() => globalThis.volume.gain.value > 0);
      await type(
        page, "app.stall(); digitalWrite(B10, 0); digitalWrite(B13, 0); B13.set(); B10.set(); chip.command(0xE0)",
      );
      await sees(page, "#watchdog", /TIMED OUT/);
      await sees(page, "#violation-count", /^[1-9]/);

      await button(page, "Power cycle").click();
      await sees(page, "#watchdog", /fed/);
      await type(page, "setTimeout(() => { while (true); })");
      await sees(page, "#console", /Execution Interrupted/);
      command.stop();
      await page.getByText("The ht1621 command has ended").waitFor();
    }));

  inChromium("reloads on a save, shows errors with their place, and keeps all names as text", () => {
    const markup = "<img src=x onerror=alert(1)>";
    const panel = JSON.stringify({ ...loadPanel("pdc-6x1"), name: markup });
    const cwd = scratchFolder({ "<b>app.js": "var a = 1;\nvar b = ;", "panel.json": panel });
    return onPage(["demo", "<b>app.js", "--panel", "./panel.json", "--watch"], async page => {
      await sees(page, "#error", /<b>app.js:2:\d+/);
      const program =
        `${START}setInterval(() => lcd.print(E.getTemperature()), 50); print("${markup}");\nthrow new Error("late");`;
      fs.writeFileSync(path.join(cwd, "<b>app.js"), program);
      await sees(page, "#console", /<b>app.js is running.\s*<img[^]*late\s*at <b>app.js:4/);
      await page.getByRole("slider", { name: "temperature" }).fill("30");
      await glassShows(page, "30");
      assert.deepEqual([await page.locator("#error").isVisible(), await page.locator("img, b").count()], [false, 0]);
    }, { cwd });
  });
});
