import { button, glassShows, inChromium, onPage, sees, type } from "../support/browser";
import { TARGET } from "../support/target";

describe("the demo's page on the real interpreter", () => {
  inChromium("prints, breaks an endless loop with Ctrl-C, and comes back from a power cycle", () =>
    onPage(["demo", "--emulated", "--board", TARGET.board], async page => {
      page.setDefaultTimeout(300_000);
      await sees(page, "#glass title", /showing \d\.\d$/);
      // Espruino's RP2040 port reads USB only while it is idle, so no Ctrl-C reaches a loop there.
      const canBreak = TARGET.board !== "rp2040";
      await type(page, `lcd.print(-21.5); while (${canBreak});`);
      await glassShows(page, "-21\\.5");
      if (canBreak) {
        await button(page, "Ctrl-C").click();
        await sees(page, "#console", /Execution Interrupted/);
      }
      await type(page, "6 * 7");
      await sees(page, "#console", /=42/);
      await button(page, "Power cycle").click();
      await sees(page, "#glass title", /showing \d\.\d$/);
    }));
});
