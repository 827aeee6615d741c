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
  check(lcd && isFunction(lcd.drawPage), "lcd", "a Display of the module HT1621");
  check(Array.isArray(pages) && pages.length && pages.every(isFunction), "pages", "an array of functions");
  const isKnown = options && typeof options == "object" && Object.keys(options).every(key => key == "every");
  check(options === undefined || isKnown, "options", "an object with the key every");
  let every = options && options.every;
  if (every !== undefined) checkMs(every, "every");
  let present = 0;
  /** The timers that end the present turn and the message, while there is one. */
  let turn: number | undefined;
  let cover: number | undefined;

  // Each call sets its timers before it draws, so a page that throws stops nothing.
  const startTurn = (index: number) => {
    present = index % pages.length;
    if (turn) clearTimeout(turn);
    turn = every && setTimeout(takeTurn, every);
  };
  const setCover = (ms?: number) => {
    if (cover) clearTimeout(cover);
    cover = ms && setTimeout(uncover, ms);
  };
  // These draw for themselves, since each function between a timer and a page would take 400 bytes of stack.
  const takeTurn = () => {
    startTurn(present + 1);
    if (!cover) lcd.drawPage(pages[present]);
  };
  const uncover = () => {
    setCover();
    lcd.drawPage(pages[present]);
  };

  const api: Pages = {
    next() {
      startTurn(present + 1);
      setCover();
      lcd.drawPage(pages[present]);
    },
    show(index) {
      check(typeof index == "number" && pages[index], "index", `a whole number from 0 to ${pages.length - 1}`);
      startTurn(index);
      setCover();
      lcd.drawPage(pages[index]);
    },
    redraw() {
      if (!cover) lcd.drawPage(pages[present]);
    },
    message(page, ms) {
      check(isFunction(page), "draw", "a function");
      checkMs(ms, "ms");
      setCover(ms);
      lcd.drawPage(page);
    },
    stop() {
      every = undefined;
      startTurn(present);
    },
  };
  startTurn(0);
  try {
    lcd.drawPage(pages[0]);
  } catch (error) {
    // The caller gets nothing with which to stop them.
    api.stop();
    setCover();
    throw error;
  }
  return api;
}
