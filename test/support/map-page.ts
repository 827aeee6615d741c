// A person at the mapper's page.
import assert from "node:assert/strict";
import { button, onPage } from "./browser";
import { watcherOf } from "./watcher";

export const mapping = (port, cwd, job, width = undefined, flags = []) =>
  onPage(["map", "--board", "rp2040", "--port", port, "--out", "my glass.json", ...flags], job, { cwd, width });

export const questionOn = page => page.locator("#question").textContent();

/** Does something, and waits for the next question or the end. */
export async function thenWait(page, action) {
  const id = await page.locator("#question").getAttribute("data-id");
  await action();
  await page.locator(`#question:not([data-id="${id}"]), #ended:not([hidden])`).waitFor({ state: "attached" });
}

export const click = (page, name) => thenWait(page, () => button(page, name).click());

/** A colon has a button for each dot, and the lower one is for the second that is found. */
async function clickPart(page, part) {
  if (!(await button(page, part).count())) await page.getByLabel(/[ad][12]$/.test(part) ? "16 segments" : "14 segments").click();
  const isFound = /colon$/.test(part) && await button(page, part).evaluate(dot => dot.classList.contains("seen"));
  await button(page, isFound ? `${part}-lower` : part).click();
}

async function clickAnswer(page, prompt, answer) {
  if (/How many digits/.test(prompt)) return page.getByLabel("Digits in each row").pressSequentially(`${answer}\n`);
  if (!/What is lit/.test(prompt)) return button(page, answer === "y" ? "Yes" : "No").click();
  if (!answer) return button(page, "Nothing is lit").click();
  if (!/^\d/.test(answer)) return page.getByLabel("Icon name").pressSequentially(`${answer}\n`);
  const parts = answer.split(" ");
  if (parts.length > 1) await page.getByLabel("Several are lit").check();
  for (const part of parts) await clickPart(page, part);
  if (parts.length > 1) await button(page, "These are lit").click();
}

/** Answers from what the glass shows, until the end, or until the question with its right answer matches `until`. */
export async function clickThrough(page, board, until = undefined) {
  const watcher = watcherOf(board);
  await page.locator("#question[data-id]").waitFor();
  while (!(await page.locator("#ended").isVisible())) {
    const prompt = await questionOn(page);
    const answer = watcher(`${prompt} `);
    if (until?.test(`${prompt} ${answer}`)) return;
    await thenWait(page, () => clickAnswer(page, prompt, answer));
    assert.equal(await page.locator("#refusal").textContent(), "");
  }
  assert.equal(until, undefined, "that question never came");
}
