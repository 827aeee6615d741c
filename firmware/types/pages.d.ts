/** Pages that take turns on a display, and messages that cover them. */
declare module "HT1621-pages" {
  import type { Display } from "HT1621";

  /** It gets a cleared glass, and its changes go out together. */
  export type Page = () => unknown;

  export interface Pages {
    /** Goes to the next page at once, and gives it a whole turn. */
    next(): void;
    /** The same for any page, counted from 0. */
    show(index: number): void;
    /** Draws the present page again, unless a message covers it. */
    redraw(): void;
    /** Covers the page for `ms`. A later message, `next` or `show` cuts it short. */
    message(draw: Page, ms: number): void;
    /** Ends the turns, and leaves the page showing. The other calls go on working. */
    stop(): void;
  }

  /** Shows the first page. With `every`, in ms, the pages take turns. */
  export function start(lcd: Display, pages: readonly Page[], options?: { every?: number }): Pages;
}
