import assert from "node:assert/strict";
import { loadPanel } from "#board/index";
import { button, inChromium, sees } from "../../support/browser";
import { scratchFolder } from "../../support/command";
import { onPort } from "../../support/port";
import { click, clickThrough, mapping, questionOn, thenWait } from "../../support/map-page";
import { assertMapped, boardWith } from "../../support/mapping";

/** After `job`, the user answers rightly to the end, and must get the right file. */
function slipping(title, name, job) {
  inChromium(title, async () => {
    const [board, cwd] = [boardWith(loadPanel(name)), scratchFolder()];
    await onPort(board, port => mapping(port, cwd, async (page, command) => {
      await job(page, board, until => clickThrough(page, board, until));
      await clickThrough(page, board);
      await command.ended;
    }));
    assertMapped(cwd, board.profile.panel);
  });
}

const found = page => page.locator(".seen").evaluateAll(parts => parts.map(part => part.id));
const nameIcon = (page, name) => thenWait(page, () => page.getByLabel("Icon name").pressSequentially(`${name}\n`));

describe("the mapper's page, after a slip", function () {
  this.timeout(300_000);

  slipping("has a wrong point and a missed icon put right by the closing test", "pdc-6x1", async (page, _, goTo) => {
    await goTo(/lit\? 5dp$/);
    await click(page, "6dp");
    await goTo(/lit\? battery\d$/);
    await click(page, "Nothing is lit");
    await goTo(/seemed unused.* y$/);
    await goTo(/with its point.* n$/);
  });

  slipping("asks again for a wrong colon that is clicked again", "4digit-degree", async (page, _, goTo) => {
    await goTo(/lit\? 2colon$/);
    const place = /SEG \d+, COM \d/.exec(await questionOn(page))[0];
    await click(page, "3colon");
    await click(page, "3colon");
    assert.match(await questionOn(page), new RegExp(place));
  });

  slipping("takes a double-click as one answer, and has Back undo one thing", "pdc-6x1", async (page, _, goTo) => {
    await sees(page, "#question", /COM 3/);
    await button(page, "Yes").click({ clickCount: 2, delay: 150 });
    await page.waitForTimeout(600);
    assert.match(await questionOn(page), /1\/3 bias/);

    await goTo(/SEG 1, COM 1/);
    const [question, before] = [await questionOn(page), await found(page)];
    await click(page, "6a");
    assert.equal((await found(page)).length, before.length - 1);
    await click(page, "Back");
    assert.deepEqual([await questionOn(page), await found(page)], [question, before]);
  });

  slipping("says in its own words what to do about a name or a count", "pdc-6x1", async (page, _, goTo) => {
    await goTo(/lit\? battery\d$/);
    await nameIcon(page, "sun");
    await goTo(/lit\? battery\d$/);
    await nameIcon(page, "sun");
    assert.match(await page.locator("#refusal").textContent(), /^[^"]*sun is already at[^"]*$/);
    await click(page, "Ask for sun again");

    // The first No only doubts the digits that were filled in.
    await goTo(/what you see/);
    await click(page, "No");
    await goTo(/what you see/);
    await click(page, "No");
    assert.match(await page.locator("#refusal").textContent(), /Click the part or the icon that looks wrong/);
    await click(page, "2b");
    assert.match(await questionOn(page), /lit\?/);
  });

  slipping("takes typed answers as the terminal does, and keeps the keys alive", "voltmeter-3-and-a-half", async (page, _, goTo) => {
    const type = text => thenWait(page, () => page.keyboard.type(`${text}\n`));
    await goTo(/lit\? 4a$/);
    await type("4A");
    assert.deepEqual(await found(page), ["part-4a"]);
    await type("back");
    assert.deepEqual(await found(page), []);
    await goTo(/lit\? 3dp$/);
    await type("3DP");
    await goTo(/lit\? 1b 1c$/);
    await type("1b,1c");
    await click(page, "Back");
    await page.getByLabel("Several are lit").check();
    for (const part of ["1b", "1c"]) await button(page, part).click();
    await click(page, "These are lit");
    await type("back");
    assert.equal(await page.locator("#icons button").count(), 0);
  });

  slipping("has buttons that change the rows and the commons", "lcd-4", async (page, _, goTo) => {
    await goTo(/lit\? 2b$/);
    const before = await found(page);
    await click(page, "Change the rows");
    await goTo(/lit\? 2b$/);
    await click(page, "Change the commons");
    await goTo(/lit\? 2b$/);
    assert.deepEqual(await found(page), before);
  });

  inChromium("shows that it waits for a board that hangs, and then why the command has ended", async () => {
    const board = boardWith(loadPanel("pdc-6x1"));
    await onPort(board, port => mapping(port, scratchFolder(), async (page, command) => {
      await clickThrough(page, board, /lit\? 6b$/);
      board.type = () => undefined;
      await button(page, "6b").click();
      await page.getByText("Waiting for the board").waitFor({ timeout: 3000 });
      await command.ended;
      await sees(page, "#last-words", /stopped answering[^]*answers are kept/);
    }));
  });

  inChromium("maps the 16 segments of a DM8BA10", async () => {
    const [board, cwd] = [boardWith(loadPanel("dm8ba10")), scratchFolder()];
    await onPort(board, port => mapping(port, cwd, async (page, command) => {
      await clickThrough(page, board);
      await command.ended;
    }, undefined, ["--model", "HT1622"]));
    assertMapped(cwd, board.profile.panel);
  });

  slipping("sets up a board that was reset, and a chip that browned out", "pdc-6x1", async (page, board, goTo) => {
    await goTo(/lit\? 6b$/);
    const question = await questionOn(page);
    board.powerCycle();
    await click(page, "Nothing is lit");
    assert.match(await page.locator("#refusal").textContent(), /set up again. That answer is not kept/);
    assert.equal(await questionOn(page), question);

    // With no RD the mapper cannot know, so the closing test must find it.
    await goTo(/lit\? battery\d$/);
    board.chip.brownOut();
    await click(page, "Nothing is lit");
  });
});
