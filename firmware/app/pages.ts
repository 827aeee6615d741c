// The module "HT1621-pages". It uses only the driver's public calls.
import type { Display } from "HT1621";
import type { Page, Pages } from "HT1621-pages";

function check(holds: unknown, name: string, allowed: string): void {
  if (!holds) throw new Error(`HT1621-pages: ${name} must be ${allowed}.`);
}

function checkMs(ms: unknown, name: string): void {
  check(typeof ms == "number" && ms >= 1 && ms <= 864e5, name, "a number from 1 to 86400000");
}

function isFunction(value: unknown): boolean {
  return typeof value == "function";
}

export function start(lcd: Display, pages: readonly Page[], options?: { every?: number }): Pages {
  check(lcd && isFunction(lcd.batch), "lcd", "a Display of the module HT1621");
  check(Array.isArray(pages) && pages.length && pages.every(isFunction), "pages", "an array of functions");
  const isKnown = options && typeof options == "object" && Object.keys(options).every(key => key == "every");
  check(options === undefined || isKnown, "options", "an object with the key every");
  let every = options && options.every;
  if (every !== undefined) checkMs(every, "every");
  let present = 0;
  let isCovered = false;
  /** It ends the message or the turn, whichever is going on. */
  let timer: number | undefined;

  // No function stands between a timer, `show` and the batch, since each would take 400 bytes of stack.
  const onClearGlass = (page: Page) => () => {
    lcd.clear();
    page();
  };
  const following = () => (present + 1) % pages.length;

  // Each call sets its timer before it draws, so a page that throws stops nothing.
  const showLater = (index: number, ms: number | undefined) => {
    if (timer) clearTimeout(timer);
    timer = ms && setTimeout(api.show, ms, index);
  };

  const api: Pages = {
    next: () => api.show(following()),
    show(index) {
      check(typeof index == "number" && pages[index], "index", `a whole number from 0 to ${pages.length - 1}`);
      present = index;
      isCovered = false;
      showLater(following(), every);
      lcd.batch(onClearGlass(pages[index]));
    },
    redraw() {
      if (!isCovered) lcd.batch(onClearGlass(pages[present]));
    },
    message(page, ms) {
      check(isFunction(page), "draw", "a function");
      checkMs(ms, "ms");
      showLater(present, ms);
      isCovered = true;
      lcd.batch(onClearGlass(page));
    },
    stop() {
      every = undefined;
      if (!isCovered) showLater(following(), every);
    },
  };
  api.show(0);
  return api;
}
