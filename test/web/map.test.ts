import assert from "node:assert/strict";
import { loadPanel, loadProfile, VirtualBoard } from "../../board";
import { prebuilt } from "../../board/driver/prebuilt";
import { assertFitsItsWidth, button, inChromium, onPage, sees } from "../support/browser";
import { onPort, scratchFolder } from "../support/command";
import { assertMapped, map, watcherOf } from "../support/mapping";

function boardWith(name) {
  const board = VirtualBoard.blank({ profile: { ...loadProfile("rp2040"), panel: loadPanel(name) } });
  board.store({ HT1621: prebuilt("HT1621.js") });
  return board;
}

const mapping = (port, cwd, job, width) =>
  onPage(["map", "--board", "rp2040", "--port", port, "--out", "my glass.json"], job, { cwd, width });

/** Does something, and waits for the next question or the end. */
async function thenWait(page, action) {
  const id = await page.locator("#question").getAttribute("data-id");
  await action();
  await page.locator(`#question:not([data-id="${id}"]), #ended:not([hidden])`).waitFor({ state: "attached" });
}

async function clickAnswer(page, prompt, answer) {
  if (/How many digits/.test(prompt)) return page.getByLabel("Digits in each row").pressSequentially(`${answer}\n`);
  if (!/What is lit/.test(prompt)) return button(page, answer === "y" ? "Yes" : "No").click();
  if (!answer) return button(page, "Nothing is lit").click();
  if (!/^\d/.test(answer)) return page.getByLabel("Icon name").pressSequentially(`${answer}\n`);
  const parts = answer.replace(":", "colon").split(" ");
  if (parts.length > 1) await page.getByLabel("Several are lit").check();
  for (const part of parts) {
    if (!(await button(page, part).count())) await page.getByLabel("14 segments").click();
    await button(page, part).click();
  }
  if (parts.length > 1) await button(page, "These are lit").click();
}

/** Answers from what the glass shows, until the end or until `isEnough`. */
async function clickThrough(page, board, isEnough = async () => false) {
  const watcher = watcherOf(board);
  await page.locator("#question[data-id]").waitFor();
  while (!(await page.locator("#ended").isVisible()) && !(await isEnough())) {
    const prompt = await page.locator("#question").textContent();
    assert.equal(await page.locator("#refusal").textContent(), "");
    await thenWait(page, () => clickAnswer(page, prompt, watcher(`${prompt} `)));
  }
}

describe("the mapper's page", function () {
  this.timeout(300_000);

  for (const name of ["4digit-degree", "data-logger", "car-radio-mc362"]) {
    inChromium(`maps the whole of ${name} by clicks, and shows it with its file`, async () => {
      const [board, cwd] = [boardWith(name), scratchFolder()];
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
    const [board, cwd] = [boardWith("pdc-6x1"), scratchFolder()];
    await onPort(board, async port => {
      await mapping(port, cwd, async (page, command) => {
        await clickThrough(page, board, async () => (await page.locator(".seen").count()) === 5);
        await assertFitsItsWidth(page);
        await thenWait(page, () => button(page, "6a").press("Enter"));
        await sees(page, "#question", /SEG 0, COM 3/);
        assert.equal(await page.locator(".seen").count(), 4);
        await button(page, "Stop for now").click();
        await sees(page, "#last-words", /answers are kept/);
        await command.ended;
      }, 320);
      assert.doesNotMatch((await map(port, cwd, watcherOf(board))).output, /bias|SEG 0, COM 1/);
    });
    assertMapped(cwd, board.profile.panel);
  });

  inChromium("says when the board's port is lost", () => onPort(boardWith("pdc-6x1"), (port, server) =>
    mapping(port, scratchFolder(), async page => {
      await sees(page, "#question", /COM 3/);
      server.close();
      await sees(page, "#last-words", /was lost/);
    })));
});
