// A real Chromium, for the tests of the pages.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { BIN, ROOT, startCommand, until } from "./command";

const executablePath = process.env.CHROMIUM ?? ["chromium", "chromium-browser", "google-chrome"]
  .flatMap(name => process.env.PATH.split(path.delimiter).map(folder => path.join(folder, name)))
  .find(file => fs.existsSync(file));

/**
 * `it`, skipped where there is no Chromium, except in CI, which installs it. It is looked up at each call: a worker of
 * mocha has a new `it` for each file, and never runs a test that is given to an earlier one.
 */
export function inChromium(title, body) {
  (executablePath || process.env.CI ? it : it.skip)(title, body);
}

/** Runs `job` while the command serves its page. */
export async function serving(values, job, { cwd = ROOT, bin = BIN } = {}) {
  const command = startCommand(process.execPath, [bin, ...values, "--web"], cwd);
  try {
    const address = /http:\/\/127\.0\.0\.1:\S+\n/;
    await until(() => address.test(command.unseen), () => command.unseen, 90_000);
    return await job(address.exec(command.unseen)[0].trim(), command);
  } finally {
    command.stop();
  }
}

/** Opens that page. It fails on any error in it, and on any request that leaves it. */
export function onPage(values, job, { width = 900, ...options } = {}) {
  return serving(values, async (url, command) => {
    const browser = await chromium.launch({ executablePath });
    try {
      const page = await browser.newPage({ viewport: { width, height: 800 } });
      const faults = [];
      page.on("pageerror", error => faults.push(error.message));
      page.on("request", request => request.url().startsWith(url) || faults.push(request.url()));
      await page.goto(url);
      await job(page, command);
      assert.deepEqual(faults, []);
    } finally {
      await browser.close();
    }
  }, options);
}

/** Waits until an element's text matches. */
export function sees(page, selector, pattern) {
  return page.locator(selector).filter({ hasText: pattern }).waitFor({ state: "attached" });
}

/** The picture's title says what the glass reads as. */
export const glassShows = (page, text) => sees(page, "#glass title", new RegExp(`showing ${text}$`));

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function assertFitsItsWidth(page) {
  assert.equal(await page.evaluate("document.documentElement.scrollWidth - innerWidth"), 0);
}

/** All of it is in the window, and nothing covers its middle. */
export async function assertInView(page, selector) {
  const { y, height } = await page.locator(selector).boundingBox();
  assert.ok(y >= 0 && y + height <= page.viewportSize().height, `${selector} is from ${y} to ${y + height}`);
  assert.ok(await page.locator(selector).evaluate(element => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return element.contains(element.ownerDocument.elementFromPoint(left + width / 2, top + height / 2));
  }), `${selector} is covered`);
}

/** Enters a line at the demo's prompt. */
export async function type(page, code) {
  await page.getByLabel("Code for the board").fill(code);
  await page.keyboard.press("Enter");
}
