import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { loadPanel } from "#board/index";
import { assertFitsItsWidth, assertInView, button, inChromium, sees } from "../../support/browser";
import { scratchFolder } from "../../support/command";
import { onPort } from "../../support/port";
import { clickThrough, mapping, questionOn, thenWait } from "../../support/map-page";
import { assertMapped, boardWith, map } from "../../support/mapping";
import { watcherOf } from "../../support/watcher";

describe("the mapper's page", function () {
  this.timeout(300_000);

  for (const name of ["4digit-degree", "data-logger", "car-radio-mc362"]) {
    inChromium(`maps the whole of ${name} by clicks, and shows it with its file`, async () => {
      const [board, cwd] = [boardWith(loadPanel(name)), scratchFolder()];
      await onPort(board, port => mapping(port, cwd, async (page, command) => {
        await clickThrough(page, board);
        await sees(page, "#last-words", /Wrote my glass.json/);
        assert.equal(await command.ended, 0);
        assert.deepEqual(
          [await page.locator("#panel svg").isVisible(), await page.locator("#lost").isVisible()], [true, false],
        );
      }));
      assertMapped(cwd, board.profile.panel);
    });
  }

  inChromium("asks again for a found segment, at a phone's width, and hands over to the terminal", async () => {
    const [board, cwd] = [boardWith(loadPanel("pdc-6x1")), scratchFolder()];
    await onPort(board, async port => {
      await mapping(port, cwd, async (page, command) => {
        await clickThrough(page, board, /SEG 1, COM 1/);
        await assertFitsItsWidth(page);
        await thenWait(page, () => button(page, "6a").press("Enter"));
        await sees(page, "#question", /SEG 0, COM 3/);
        assert.equal(await page.locator(".seen").count(), 4);
        await button(page, "Stop for now").click();
        await sees(page, "#last-words", /answers are kept/);
        await command.ended;
      }, 320);
      assert.doesNotMatch((await map(port, cwd, watcherOf(board))).output, /1\/\d bias|SEG 0, COM 1/);
    });
    assertMapped(cwd, board.profile.panel);
  });

  inChromium("keeps a row of eight digits a row on a phone, with the question in view", async () => {
    const board = boardWith(loadPanel("panasonic-sc-hc20-14seg"));
    await onPort(board, port => mapping(port, scratchFolder(), async page => {
      await page.setViewportSize({ width: 360, height: 480 });
      await clickThrough(page, board, /What is lit/);
      assert.match(await page.locator("#help").textContent(), /^Click the part/);
      const digits = await page.getByRole("group", { name: /^Digit/ }).all();
      const tops = await Promise.all(digits.map(async digit => (await digit.boundingBox()).y));
      assert.deepEqual([tops.length, new Set(tops).size], [8, 1]);
      const [first, last] = await Promise.all(["1a", "8a"].map(part => button(page, part).boundingBox()));
      assert.equal(Math.round(first.width), Math.round(last.width));
      await button(page, "8a").scrollIntoViewIfNeeded();
      await button(page, "Stop for now").scrollIntoViewIfNeeded();
      await assertInView(page, "#question");
      await assertFitsItsWidth(page);
    }));
  });

  inChromium("takes a few keys for an answer, and asks before it overwrites a file that has appeared", async () => {
    const [board, cwd] = [boardWith(loadPanel("pdc-6x1")), scratchFolder()];
    const watcher = watcherOf(board);
    await onPort(board, port => mapping(port, cwd, async page => {
      await page.locator("#question[data-id]").waitFor();
      fs.writeFileSync(path.join(cwd, "my glass.json"), "mine");
      for (let prompt; !/Overwrite/.test(prompt = await questionOn(page)); ) {
        const keys = watcher(`${prompt} `) + (/What is lit|How many/.test(prompt) ? "\n" : "");
        await thenWait(page, () => page.keyboard.type(keys));
      }
      await page.keyboard.type("n");
      await sees(page, "#last-words", /Wrote my glass-2.json/);
    }));
    assert.equal(fs.readFileSync(path.join(cwd, "my glass.json"), "utf8"), "mine");
    fs.renameSync(path.join(cwd, "my glass-2.json"), path.join(cwd, "my glass.json"));
    assertMapped(cwd, board.profile.panel);
  });

  inChromium("says when the board's port is lost", () => onPort(boardWith(loadPanel("pdc-6x1")), (port, server) =>
    mapping(port, scratchFolder(), async page => {
      await sees(page, "#question", /COM 3/);
      server.close();
      await sees(page, "#last-words", /was lost/);
    })));
});
